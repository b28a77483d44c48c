using System.Collections.Concurrent;
using System.Text;
using Deque.AxeCore.Playwright;

namespace Ledger.Browser.Tests;

/// <summary>
/// One person's browser. Ending the visit fails the test if any page logged an error, opened a dialog or asked another
/// host for anything.
/// </summary>
internal sealed class Visit : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _trouble = [];
    private readonly ConcurrentDictionary<string, bool> _documents = [];
    private readonly ConcurrentQueue<(string Url, string Text)> _errors = [];

    public Visit(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => _trouble.Enqueue(error);
        page.Dialog += (_, dialog) => _trouble.Enqueue($"A dialog: {dialog.Message}");
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                _errors.Enqueue((message.Location, message.Text));
            }
        };
        page.Request += (_, request) =>
        {
            if (new Uri(request.Url) is { Scheme: "http" or "https", IsLoopback: false })
            {
                _trouble.Enqueue($"An outside request: {request.Url}");
            }
        };
        page.Response += (_, response) =>
        {
            if (response.Request.IsNavigationRequest)
            {
                (Status, _documents[response.Url]) = (response.Status, true);
            }
        };
    }

    public IPage Page { get; }

    /// <summary>Of the last page that was loaded.</summary>
    public int Status { get; private set; }

    public ILocator Main => Page.Locator("main");

    public ILocator Heading => Page.Locator("h1");

    public ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    public ILocator Row(string text) => Main.Locator("tbody tr").Filter(new() { HasText = text }).First;

    public async Task<int> Go(string path) => (await Page.GotoAsync(path))!.Status;

    public Task Press(string button) => Leave(Page.GetByRole(AriaRole.Button, new() { Name = button }).First);

    public Task Follow(string link) => Leave(Page.GetByRole(AriaRole.Link, new() { Name = link }).First);

    public Task Tab(string tab) => Leave(Page.Locator(".tabs").GetByText(tab, new() { Exact = true }));

    public async Task Leave(ILocator control)
    {
        await control.ClickAsync();

        // Playwright can miss the load event after a redirect, so the page itself is asked.
        for (var tries = 1; !await HasLoaded(); tries++)
        {
            Assert.True(tries < 30, $"{Page.Url} never finished loading.");
        }
    }

    public Task Sees(string text) => Expect(Main).ToContainTextAsync(text);

    public async Task Fill(params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
        {
            await Field(label).FillAsync(text);
        }
    }

    public Task Choose(string label, string option) =>
        Page.GetByRole(AriaRole.Combobox, new() { Name = label, Exact = true }).SelectOptionAsync(option);

    public Task Upload(string name, string content) =>
        Page.Locator("input[type=file]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(content),
                }
            );

    public async Task SignIn(string key)
    {
        await Go("/sign-in");
        await Fill(("Key", key));
        await Press("Sign in with the key");
    }

    public async Task<byte[]> Download(string link) =>
        await File.ReadAllBytesAsync(
            await (
                await Page.RunAndWaitForDownloadAsync(() =>
                    Page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync()
                )
            ).PathAsync()
        );

    /// <summary>
    /// Sends a form that no page offered, with the session's own anti-forgery token unless told otherwise.
    /// </summary>
    public async Task<int> Send(string path, string fields = "", bool withToken = true)
    {
        var token = withToken ? await Page.Locator("[name=__RequestVerificationToken]").First.InputValueAsync() : "";
        return (
            await Page.APIRequest.PostAsync(
                path,
                new()
                {
                    Data = $"{fields}&__RequestVerificationToken={token}",
                    Headers = new Dictionary<string, string> { ["Content-Type"] = "application/x-www-form-urlencoded" },
                    MaxRedirects = 0,
                }
            )
        ).Status;
    }

    /// <summary>The fields that confirming the preview on the page would send.</summary>
    public Task<string> Confirmation() =>
        Main.Locator("form")
            .First.EvaluateAsync<string>(
                "form => new URLSearchParams([...new FormData(form)].filter(([name]) => "
                    + "!/^(_|file)/.test(name))) + '&confirm='"
            );

    /// <summary>Passes axe-core, and does not scroll sideways on a phone.</summary>
    public async Task IsAccessible()
    {
        var found = (
            await Page.RunAxe(new() { ResultTypes = [Deque.AxeCore.Commons.ResultType.Violations] })
        ).Violations;
        Assert.True(
            found.Length == 0,
            $"{Page.Url}: {string.Join("\n", found.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}"))}"
        );
        var size = Page.ViewportSize!;
        await Page.SetViewportSizeAsync(360, 740);
        Assert.True(
            await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
            $"{Page.Url} scrolls sideways on a phone."
        );
        await Page.SetViewportSizeAsync(size.Width, size.Height);
    }

    private async Task<bool> HasLoaded()
    {
        try
        {
            await Page.WaitForLoadStateAsync(options: new() { Timeout = 2_000 });
            return true;
        }
        catch (TimeoutException)
        {
            return await Page.Locator("html")
                .EvaluateAsync<bool>("html => html.ownerDocument.readyState === 'complete'");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();

        // Chromium logs the status of a page that refuses, which is the answer that was meant.
        bool IsPage(string address) =>
            _documents.Keys.Any(url => address.Split('#')[0] == url || address == $"{url}:0:0");
        var errors = _errors.Where(error =>
            !(error.Text.StartsWith("Failed to load resource", StringComparison.Ordinal) && IsPage(error.Url))
        );
        Assert.Empty(_trouble.Concat(errors.Select(error => $"{error.Url}: {error.Text}")));
    }
}
