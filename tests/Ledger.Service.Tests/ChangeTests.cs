namespace Ledger.Service.Tests;

public class ChangeTests
{
    [Fact]
    public async Task An_interim_filing_is_drafted_decided_and_read_back_with_its_order()
    {
        using var approver = await SignedIn("Council clerk", "approver");
        var desk = await RateDesk.Open(Client, approver);
        await desk.Post("adjustment-ordered 2024-10 balance=energy; reference=A; docket=24-7; amount=-1200; months=12");
        var interim = await Client.Read($"{desk.Path}/worksheets/rate/2024-Q4?effective=2024-12");
        var id = (
            await Client.Post(
                $"{desk.Path}/filings",
                """{"worksheet":"rate","period":"2024-Q4","effective":"2024-12","interim":true}"""
            )
        ).Is(201)["id"];
        const string Decision = """{"outcome":"modified","docket":"24-9","lines":{"energy.rate":0.001}}""";

        (await approver.Post($"{desk.Path}/filings/{id}/decision", Decision)).Is(409);
        (await approver.Post($"{desk.Path}/filings/{id}/approval", "{}")).Is(200);
        var decided = (await approver.Post($"{desk.Path}/filings/{id}/decision", Decision)).Is(200);
        var order = await Client.Read(
            $"{desk.Path}/adjustments/{(await Client.Read($"{desk.Path}/adjustments"))["adjustments.0.id"]}"
        );

        Assert.Equal((1_000_000, -1000), (interim.Line("projected-kwh"), interim.Line("energy.held")));
        Assert.Equal((interim.Line("rate"), "0.001"), (decided.Line("rate"), decided["billed.0.value"]?.TrimEnd('0')));
        Assert.Equal(
            ("24-7", "-200.00", "-1000.00"),
            (order["order.docket"], order["schedule.0.carried"], order["left"])
        );
        (await Client.Get($"{desk.Path}/worksheets/rate/2024-Q4?effective=2025-01")).Is(422);
        (await Client.Get($"{desk.Path}/adjustments/1")).Is(404);
    }
}
