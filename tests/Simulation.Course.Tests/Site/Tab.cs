using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>An open page, and what a reader would notice on it.</summary>
internal sealed record Tab(IPage Page) : IAsyncDisposable
{
    private const string Picture =
        "chart => [...chart.querySelectorAll('.subplot path, .subplot image')].map(mark => mark.outerHTML).join()"
        + " + chart._fullData.map(trace => trace.visible)";

    /// <summary>Every request that was not for a file.</summary>
    public ConcurrentQueue<string> Requests { get; } = new();

    public ConcurrentQueue<string> Errors { get; } = new();

    public ValueTask DisposeAsync() => Page.DisposeAsync();

    /// <summary>Waits for each chart to draw or to give up, and returns what is wrong with each: "" if nothing is.</summary>
    public async Task<string[]> ChartFaultsAsync()
    {
        await Page.WaitForFunctionAsync("""
            () => [...document.querySelectorAll('.simulation-chart')]
                .every(chart => chart.querySelector('.gtitle, .trace, .gl-container *') || chart.childElementCount == 0)
            """);
        return await Page.EvaluateFunctionAsync<string[]>("""
            () => [...document.querySelectorAll('.simulation-chart')].map(chart => {
              if (!chart._fullData) return chart.textContent;
              const where = chart.closest('.cell')?.id;
              const shown = chart._fullData.filter(trace => trace.visible === true);
              if (shown.length == 0) return `${where}: no visible trace`;
              if (shown.some(trace => trace.scene))
                  return chart.querySelector('.gl-container canvas') && !chart.querySelector('.no-webgl') ? '' : `${where}: no 3D scene`;
              const groups = [...chart.querySelectorAll('.subplot .trace, .subplot .hm, .subplot .contour')];
              const inked = groups.some(group => group.querySelector('path[d^=M], image, text'));
              return groups.length >= shown.length && inked ? '' : `${where}: ${groups.length} of ${shown.length} traces drawn`;
            })
            """);
    }

    public Task UnveilAsync() =>
        Page.EvaluateExpressionAsync(
            "document.querySelector('.veil button:last-child')?.click(); dispatchEvent(new Event('refit'))");

    /// <summary>
    /// Sends each of the site's sliders to its far end by a key, checks that its picture changes, and counts them.
    /// </summary>
    public async Task<int> KeySlidersAsync()
    {
        IElementHandle[] charts = await Page.QuerySelectorAllAsync(".simulation-chart:has(+ .slider)");
        foreach (IElementHandle chart in charts)
        {
            string before = await chart.EvaluateFunctionAsync<string>(Picture);
            await Page.Keyboard.PressAsync(await chart.EvaluateFunctionAsync<string>("""
                chart => {
                  const range = chart.nextElementSibling.querySelector('input');
                  range.focus();
                  return range.value == 0 ? 'End' : 'Home';
                }
                """));
            await Page.WaitForFunctionAsync(
                $"(chart, before) => ({Picture})(chart) != before", new WaitForFunctionOptions { Timeout = 60_000 },
                    chart, before);
        }

        return charts.Length;
    }

    /// <summary>What does not hold in the window's width, and the charts that are cut, squeezed or unnamed.</summary>
    public Task<string[]> WidthFaultsAsync() => Page.EvaluateFunctionAsync<string[]>("""
        async () => {
          dispatchEvent(new Event('refit'));
          for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
          const { clientWidth, scrollWidth } = document.documentElement;
          const faults = scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide`] : [];
          for (const chart of document.querySelectorAll('.simulation-chart')) {
            const box = chart.getBoundingClientRect();
            const say = fault => faults.push(`${chart.closest('.cell').id}: ${fault}`);
            if (chart.querySelector('.main-svg').getBoundingClientRect().right > clientWidth) say('too wide');
            if (chart._fullLayout._size.h < 150 || chart._fullLayout.font.size < 12) say('too small');
            if (!/^Graphique : (?!sans titre)/.test(chart.ariaLabel)) say('no text alternative');
            for (const text of chart.querySelectorAll('.infolayer text')) {
              const { left, right, width } = text.getBoundingClientRect();
              if (width > 0 && (left < box.left - 1 || right > box.right + 1)) say(`"${text.textContent}" is cut`);
            }
          }
          for (const box of document.querySelectorAll('.math.display, main table')) {
            const isWide = box.checkVisibility() && box.scrollWidth > box.clientWidth + 2;
            if (isWide && !(box.matches('.scrolls') && box.tabIndex == 0)) faults.push(`no cue: ${box.textContent}`);
          }
          return faults;
        }
        """);

    /// <summary>
    /// Clicks the far end of each of Plotly's own sliders, checks that its picture changes, and counts them.
    /// </summary>
    public async Task<int> MoveSlidersAsync()
    {
        IElementHandle[] charts = await Page.QuerySelectorAllAsync(".simulation-chart:has(.slider-rail-touch-rect)");
        foreach (IElementHandle chart in charts)
        {
            string before = await chart.EvaluateFunctionAsync<string>(Picture);
            int position = await chart.EvaluateFunctionAsync<int>("chart => chart._fullLayout.sliders[0].active");
            IElementHandle rail = await chart.QuerySelectorAsync(".slider-rail-touch-rect");
            await rail.EvaluateFunctionAsync("rail => rail.scrollIntoView({ block: 'center' })");
            BoundingBox box = await rail.BoundingBoxAsync();
            await Page.Mouse.ClickAsync(position == 0 ? box.X + box.Width - 4 : box.X + 4, box.Y + (box.Height / 4));
            await Page.WaitForFunctionAsync(
                $"(chart, before, position) => chart._fullLayout.sliders[0].active != position && ({Picture})(chart) != before",
                new WaitForFunctionOptions { Timeout = 60_000 }, chart, before, position);
        }

        return charts.Length;
    }

    /// <summary>Formulas that KaTeX did not set or did not understand, those too wide for the page, and dollars that were not taken for formulas.</summary>
    public Task<string[]> FormulaFaultsAsync() => Page.EvaluateFunctionAsync<string[]>("""
        async () => {
          document.querySelectorAll('details').forEach(fold => fold.open = true);
          document.querySelector('.veil button:last-child')?.click();
          await document.fonts.ready;
          const isCut = formula => formula.matches('.display') && formula.scrollWidth > formula.clientWidth + 2;
          const faults = [...document.querySelectorAll('.math')]
            .filter(formula => !formula.querySelector('.katex') || formula.querySelector('.katex-error, [mathcolor="#cc0000"]') || isCut(formula))
            .map(formula => formula.querySelector('annotation')?.textContent ?? formula.textContent);
          const prose = document.querySelector('main').cloneNode(true);
          prose.querySelectorAll('pre, code, script, .math, .output').forEach(part => part.remove());
          return [...faults, ...prose.textContent.match(/.{0,20}\$.{0,20}/g) ?? []];
        }
        """);
}
