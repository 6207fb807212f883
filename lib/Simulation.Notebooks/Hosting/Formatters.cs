using System.Collections;
using System.Net;
using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Exercises;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Hosting;

/// <summary>Tells the formatters of .NET Interactive, which both hosts use, how to show the library's values, charts and numbers.</summary>
internal static class Formatters
{
    private const string Html = "text/html";
    private const string Text = "text/plain";
    private const string Figure = "application/vnd.plotly.v1+json";

    private static readonly Type[] Numeric =
    [
        typeof(double), typeof(float), typeof(decimal), typeof(ITuple), typeof(IEnumerable<double>), typeof(IEnumerable<float>),
        typeof(IEnumerable<decimal>), typeof(IEnumerable<int>), typeof(IEnumerable<long>), typeof(IEnumerable<ulong>),
        typeof(Complex), typeof(IEnumerable<Complex>),
    ];

    /// <summary>Each host draws a chart in its own way. One that has no use for the bare figure gives no <paramref name="chartFigure"/>.</summary>
    public static void Register(Func<GenericChart, string> chartHtml, Func<GenericChart, string>? chartFigure = null)
    {
        string View(object value) => ((IHtmlView)value).ToHtml() + (value is Verdict { Chart: { } proof } ? chartHtml(proof) : "");
        (Type Type, Func<object, string> ToHtml)[] views = [.. Rendering.Views, (typeof(IHtmlView), View)];

        // Left alone, the kernel would list every property of these, which their own sentence says better.
        IEnumerable<Type> described = typeof(Law).Assembly.ExportedTypes.Concat(typeof(IHtmlView).Assembly.ExportedTypes).Where(HasOwnText);
        foreach (Type type in Numeric.Concat(described))
        {
            Add(type, Text, PlainText.Of);
            if (!views.Any(view => view.Type.IsAssignableFrom(type)))
            {
                Add(type, Html, value => WebUtility.HtmlEncode(PlainText.Of(value)));
                Formatter.SetPreferredMimeTypesFor(type, Text);
            }
        }

        foreach ((Type type, Func<object, string> toHtml) in views)
        {
            Add(type, Html, toHtml);
            Formatter.SetPreferredMimeTypesFor(type, Html);
        }

        Array.ForEach([typeof(IEnumerable), typeof(Matrix<double>)], type => Formatter.Register(type, TryGrid, Html));

        // An editor shows the form that it knows, and `grade` reads the other.
        Add(typeof(Verdict), VerdictData.MimeType, verdict => ((Verdict)verdict).Data.ToJson());
        Formatter.SetPreferredMimeTypesFor(typeof(Verdict), Html, VerdictData.MimeType);

        // The editor's list of variables asks for the text after every cell.
        Add(typeof(GenericChart), Text, _ => "graphique");
        Add(typeof(GenericChart), Html, chart => chartHtml((GenericChart)chart));
        if (chartFigure is not null)
        {
            Add(typeof(GenericChart), Figure, chart => chartFigure((GenericChart)chart));
        }

        Formatter.SetPreferredMimeTypesFor(typeof(GenericChart), chartFigure is null ? [Html] : [Figure, Html]);
    }

    /// <summary>False leaves the value to the next formatter.</summary>
    private static bool TryGrid(object value, FormatContext context)
    {
        string? html = Grids.Html(value);
        context.Writer.Write(html);
        return html is not null;
    }

    private static bool HasOwnText(Type type) =>
        type.GetMethod(nameof(ToString), Type.EmptyTypes)?.DeclaringType?.Namespace is "Simulation" or "Simulation.Notebooks";

    private static void Add(Type type, string mimeType, Func<object, string> format) =>
        Formatter.Register(type, (value, writer) => writer.Write(format(value)), mimeType);
}
