using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>A page that is being presented, driven by keys.</summary>
internal sealed class Lecture(IPage page)
{
    /// <summary>What the class sees.</summary>
    public Task<string> ScreenAsync() =>
        page.EvaluateExpressionAsync<string>("document.querySelector('main').innerText");

    public Task<bool> IsOverAsync() =>
        page.EvaluateExpressionAsync<bool>("document.querySelector('.presenter progress').value == 1");

    public async Task StartAsync()
    {
        await page.FocusAsync("button.present");
        await page.Keyboard.PressAsync("Enter");
        await page.WaitForSelectorAsync("html.presenting");
        await PressAsync("Home");
    }

    /// <summary>Waits for any cell that the key starts, and for the page to settle.</summary>
    public async Task PressAsync(string key)
    {
        await page.Keyboard.PressAsync(key);
        await page.EvaluateFunctionAsync("""
            async () => {
              const busy = '[data-state=queued], [data-state=running]';
              while (document.querySelector(busy)) await new Promise(resume => setTimeout(resume, 50));
              for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
            }
            """);
    }

    /// <summary>Goes on until these words are on the screen.</summary>
    public async Task ReachAsync(string words)
    {
        for (int steps = 0; !(await ScreenAsync()).Contains(words, StringComparison.Ordinal); steps++)
        {
            Assert.True(steps < 300 && !await IsOverAsync(), $"\"{words}\" was never shown.");
            await PressAsync("PageDown");
        }
    }

    /// <summary>What is cut, too small, or shown before its time. Each block in sight gets the class "seen".</summary>
    public Task<string[]> FaultsAsync() => page.EvaluateFunctionAsync<string[]>("""
        () => {
          const floor = document.querySelector('.presenter').getBoundingClientRect().top, faults = [];
          const blocks = 'p, li, h1, h2, h3, summary, table, pre, .math.display, .source, .main-svg, .slider, .output';
          const inSight = [...document.querySelectorAll(`main :is(${blocks})`)].filter(b => b.checkVisibility());
          for (const block of inSight) {
            const { top, bottom, left, right } = block.getBoundingClientRect();
            const say = fault => faults.push(`${fault}: ${block.textContent.slice(0, 60)}`);
            block.classList.add('seen');
            if (top < 0 || left < 0 || bottom > floor || right > innerWidth) say('off the screen');
            if (block.matches('.math, .output, table') && block.scrollWidth > block.clientWidth + 2) say('cut');
            if (block.matches('main > p') && parseFloat(getComputedStyle(block).fontSize) < 19) say('small');
            if (block.matches('.live .output') && block.closest('.cell').dataset.state != 'done') say('not run');
          }
          if (document.querySelector('nav').checkVisibility()) faults.push('the sidebar shows');
          return inSight.length > 0 ? faults : ['an empty screen'];
        }
        """);
}
