using LadlePS.Evaluation;
using LadlePS.Planning;

namespace LadlePS.Peers.Weeks;

/// <summary>Plans a shop one calendar day at a time, each from the fleet that the day before leaves.</summary>
internal static class NightByNight
{
    /// <summary>It stops before a night for which the fleet is too small.</summary>
    /// <param name="request">Adds the switches to a night's request.</param>
    public static List<Plan> Plans(WeeksShop shop, Func<PlanRequest, PlanRequest> request, MessageLog? messages = null)
    {
        var plans = new List<Plan>();
        IReadOnlyList<LadleState> fleet = shop.Fleet;
        foreach (Heat[] night in shop.Nights)
        {
            try
            {
                PlanRequest tonight = request(new PlanRequest(night, shop.Plant) { Fleet = fleet, FleetOnly = true });
                plans.Add(Planner.Solve(tonight, messages ?? new MessageLog(), CancellationToken.None));
            }
            catch (LadleException error) when (error.Id == ErrorId.FleetTooSmall)
            {
                break;
            }

            fleet = FleetAfter.Of(plans[^1], null, new MessageLog());
        }

        return plans;
    }

    /// <summary>The request with a present some hours before the midnight that begins its day.</summary>
    public static PlanRequest MadeEarly(PlanRequest request, int hours) =>
        request with { From = new ClockTime(request.Heats.Min(heat => heat.Start).Date.AddHours(-hours)) };
}
