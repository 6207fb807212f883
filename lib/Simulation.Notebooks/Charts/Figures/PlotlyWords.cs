namespace Simulation.Notebooks.Charts;

/// <summary>What Plotly says by itself, in its buttons and its tips, in French.</summary>
internal static class PlotlyWords
{
    private static readonly string Locale = """
        "locale":"fr","locales":{"fr":{"dictionary":{
        "Download plot as a png":"Enregistrer en PNG","Download plot":"Enregistrer l'image",
        "Taking snapshot - this may take a few seconds":"Préparation de l'image…",
        "Snapshot succeeded":"Image enregistrée",
        "Sorry, there was a problem downloading your snapshot!":"L'image n'a pas pu être enregistrée.",
        "Zoom":"Agrandir une zone","Zoom in":"Agrandir","Zoom out":"Réduire","Pan":"Déplacer",
        "Autoscale":"Tout montrer","Reset axes":"Revenir au cadre de départ",
        "Box Select":"Sélection rectangulaire","Lasso Select":"Sélection au lasso",
        "Orbital rotation":"Tourner librement","Turntable rotation":"Tourner autour de la verticale",
        "Reset camera to default":"Vue standard","Reset camera to last save":"Revenir à la vue de départ",
        "Reset views":"Revenir aux vues de départ","Produced with Plotly.js":"Tracé par Plotly.js",
        "Double-click to zoom back out":"Double-cliquez pour revenir au cadre de départ",
        "Double-click on legend to isolate one trace":"Double-cliquez sur un nom pour isoler sa série",
        "trace":"série"}}}
        """.ReplaceLineEndings("");

    /// <summary>A chart's options, as JSON, with these words first, so that the chart's own choice wins.</summary>
    public static string AddTo(string config) => config == "{}" ? $"{{{Locale}}}" : $"{{{Locale},{config[1..]}";
}
