using System.Runtime.CompilerServices;

namespace Simulation.Notebooks.Spreadsheets;

internal static partial class Catalog
{
    private const string LookupCdf = "SUMIF({values},\"<=\"&{x},{masses})";
    private const int Questions = 40, PassMark = 20;

    private static Recipe TwoTosses() =>
        new("Deux lancers", Law.Binomial(2, 0.5), "VLOOKUP(RAND(),{table},2,TRUE)", u => u < 0.25 ? 0 : u < 0.75 ? 1 : 2)
        {
            Description = "Le nombre de piles en deux lancers : RECHERCHEV s’arrête à la plus grande clé qui ne dépasse pas ALEA().",
            Lookup = [new(0, "1/4", 0.25), new(1, "1/2", 0.5), new(2, "1/4", 0.25)],
            Cdf = LookupCdf,
            Moments = ("SUMPRODUCT({values},{masses})", "SUMPRODUCT({values},{values},{masses})-SUMPRODUCT({values},{masses})^2"),
            Support = ("MIN({values})", "MAX({values})"),
        };

    private static Recipe Die(int n = 6) => new("Dé", Law.DiscreteUniform(1, n), "INT({n}*RAND())+1", u => Math.Floor(n * u) + 1)
    {
        Description = "Un dé équilibré : ENT donne la partie entière.",
        Parameters = [Parameter.Count("n", "nombre de faces", n)],
        Cdf = "MIN(1,{x}/{n})",
        Moments = ("({n}+1)/2", "({n}^2-1)/12"),
        Support = ("1", "{n}"),
    };

    private static Recipe Coin() => Bernoulli(0.5) with
    {
        Name = "Pièce",
        Description = "Pile avec la probabilité p. L’indicatrice vaut 1 pour pile et 0 pour face.",
        Draw = "IF(RAND()<{p},\"Pile\",\"Face\")",
        Words = ("Pile", "Face"),
    };

    private static Recipe Event() => Bernoulli(0.2) with
    {
        Name = "Événement",
        Description = "Un événement A de probabilité p. La moyenne de son indicatrice est sa fréquence.",
        Draw = "IF(RAND()<{p},\"A\",\"non A\")",
        Words = ("A", "non A"),
    };

    private static Recipe TwoTailedStudent(int d = 5) =>
        Trap(Student(d), "TINV(RAND(),{d})", "Formule fausse, exprès : elle simule |T|, et aucun tirage n’est négatif.",
            u => Law.Student(d).Quantile(1 - u / 2));

    private static Recipe RightTailedChiSquared(int d = 4) =>
        Trap(ChiSquared(d), "CHIINV(RAND(),{d})", "Elle inverse la queue de droite : bonne loi, mauvais quantile.",
            u => Law.ChiSquared(d).Quantile(1 - u));

    private static Recipe RightTailedFisher(int d1 = 5, int d2 = 12) =>
        Trap(Fisher(d1, d2), "FINV(RAND(),{d1},{d2})", "Elle inverse la queue de droite : bonne loi, mauvais quantile.",
            u => Law.Fisher(d1, d2).Quantile(1 - u));

    private static Recipe Trap(
        Recipe right, string draw, string description, Func<double, double> twin,
        [CallerArgumentExpression(nameof(twin))] string source = "") => right with
        {
            Name = $"Piège {right.Name}",
            Description = description,
            Draw = draw,
            Twin = twin,
            TwinSource = source,
            Quantile = right.Draw,
            Figures =
            [
                new("Bonne formule, en 0,95", Formula.AtLevel(right.Draw, 0.95), _ => right.Twin(0.95), "0.0000"),
                new("Cette formule, en 0,95", Formula.AtLevel(draw, 0.95), _ => twin(0.95), "0.0000"),
            ],
        };

    private static Recipe Exam(double p = 0.25) => Binomial(Questions, p) with
    {
        Name = "QCM",
        Description = $"La note de 1000 candidats qui répondent au hasard. Il faut plus de {PassMark} bonnes réponses pour être reçu.",
        Parameters =
        [
            Parameter.Count("n", "questions", Questions, min: PassMark),
            Parameter.Probability("chance par question", p) with { Min = 1e-6, Max = 1 - 1e-6 },
        ],
        Levels = (1e-6, 0.9997),
        Figures = ExamFigures("{n}", p),
    };

    private static Recipe ExamByQuestion(double p = 0.25) =>
        new("QCM détaillé", Law.Binomial(Questions, p), "IF(RAND()<{p},1,0)", u => u < p ? 1 : 0)
        {
            Description = $"La même note, somme des {Questions} indicatrices de la ligne (à partir de la colonne L).",
            Terms = Questions,
            Parameters = [Exam(p).Parameters[1]],
            Cdf = $"BINOMDIST(MIN({{x}},{Questions}),{Questions},{{p}},TRUE)",
            Moments = ($"{Questions}*{{p}}", $"{Questions}*{{p}}*(1-{{p}})"),
            Quantile = $"CRITBINOM({Questions},{{p}},RAND())",
            Levels = Exam(p).Levels,
            Figures = ExamFigures($"{Questions}", p),
        };

    private static SideFigure[] ExamFigures(string n, double p) =>
    [
        new("Candidats reçus", $"COUNTIF({{draws}},\">{PassMark}\")", marks => marks.Count(mark => mark > PassMark)),
        new($"P(note > {PassMark})", $"1-BINOMDIST({PassMark},{n},{{p}},TRUE)",
            _ => Law.Binomial(Questions, p).Survival(PassMark), "0.000000000"),
        new("P(aucun reçu)", $"BINOMDIST({PassMark},{n},{{p}},TRUE)^ROWS({{draws}})",
            marks => Math.Pow(Law.Binomial(Questions, p).Cdf(PassMark), marks.Length), "0.0%"),
    ];
}
