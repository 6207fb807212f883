using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Simulation.Course;

/// <summary>The Markdown of one page as HTML. Formulas are left as TeX, for KaTeX to set in the browser.</summary>
/// <param name="rewriteLink">Gives a link its address in the site, or null to leave its text alone.</param>
internal sealed partial class Prose(Func<string, string?> rewriteLink)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UseMathematics().UsePipeTables().UseAutoLinks().UseTaskLists().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly HashSet<string> anchors = [];
    private readonly List<(string Anchor, string Html)> sections = [];

    /// <summary>The second-level headings met so far.</summary>
    public IReadOnlyList<(string Anchor, string Html)> Sections => sections;

    public IReadOnlySet<string> Anchors => anchors;

    /// <summary>The sections and anchors of a chapter, without running it.</summary>
    public static Prose Outline(Chapter chapter)
    {
        var prose = new Prose(url => url);
        foreach (Cell cell in chapter.Cells.Where(cell => !cell.IsCode))
        {
            prose.ToHtml(cell.Source);
        }

        return prose;
    }

    public static IEnumerable<string> Links(string markdown) => Parse(markdown).Descendants<LinkInline>().Select(link => link.Url ?? "");

    /// <summary>A line of Markdown with no paragraph around it.</summary>
    public static string Inline(string markdown) =>
        Parse("# " + markdown).Descendants<HeadingBlock>().Select(heading => Render(heading.Inline!)).First();

    public string ToHtml(string markdown)
    {
        MarkdownDocument document = Parse(markdown);
        foreach (LinkInline link in document.Descendants<LinkInline>().ToList())
        {
            link.Url = rewriteLink(link.Url ?? "");
            if (link.Url is null)
            {
                link.ReplaceBy(new ContainerInline());
            }
        }

        foreach (HeadingBlock heading in document.Descendants<HeadingBlock>())
        {
            // Markdig sees one cell at a time, so it cannot keep the anchors of a page apart.
            HtmlAttributes attributes = heading.GetAttributes();
            string anchor = attributes.Id = Enumerable.Range(0, anchors.Count + 1)
                .Select(n => n == 0 ? attributes.Id ?? "section" : $"{attributes.Id}-{n}").First(anchors.Add);
            if (heading.Level == 2)
            {
                sections.Add((anchor, Render(heading.Inline!)));
            }
        }

        return Render(document);
    }

    // VS Code takes a displayed formula wherever its $$ stand; Markdig wants each on a line of its own.
    private static MarkdownDocument Parse(string markdown) => Markdown.Parse(
        Displayed().Replace(
            markdown,
            found => found.Groups["tex"].Success ? found.Result("${margin}$$$$\n${margin}${tex}\n${margin}$$$$") : found.Value),
        Pipeline);

    private static string Render(MarkdownObject markdown)
    {
        using var writer = new StringWriter();
        var renderer = new HtmlRenderer(writer);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.InsertRange(0, [new FormulaRenderer(), new BlockRenderer()]);
        renderer.Render(markdown);
        return Punctuated().Replace(writer.ToString(), "${formula}<span class=\"sign\">${signs}</span>");
    }

    // A formula with the signs that must stay on its line.
    [GeneratedRegex("""(?<formula><span class="math">[^<]*</span>)(?<signs>(?:[.,)…]|\s?[;:?!»])+)""")]
    private static partial Regex Punctuated();

    [GeneratedRegex(
        @"^```.*?^```|^(?<margin>[ >]*)\$\$(?:[ ]*\n[ >]*)?(?<tex>(?:(?!\$\$).)+?)(?:\n[ >]*)?\$\$[ ]*$",
        RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Displayed();

    private sealed class FormulaRenderer : HtmlObjectRenderer<MathInline>
    {
        protected override void Write(HtmlRenderer renderer, MathInline formula) =>
            renderer.Write(
                $"<span class=\"math{(formula.DelimiterCount > 1 ? " display" : "")}\">{Html.Escape(formula.Content.ToString())}</span>");
    }

    private sealed class BlockRenderer : HtmlObjectRenderer<CodeBlock>
    {
        protected override void Write(HtmlRenderer renderer, CodeBlock block) => renderer.WriteLine(
            block is MathBlock
                ? $"<div class=\"math display\">{Html.Escape(block.Lines.ToString())}</div>"
                : Html.Code(block.Lines.ToString(), (block as FencedCodeBlock)?.Info));
    }
}
