"""The keys of `solvers.measures`, by the computation that gives them, with what a sentence calls each."""

from solvers.common.translation import tr, translatable

IN_THE_LIMIT = {
    "availability": translatable("Availability"),
    "unavailability": translatable("Unavailability"),
    "failure_frequency": translatable("Failure frequency"),
    "mut": "MUT",
    "mdt": "MDT",
    "mtbf": "MTBF",
    "reward_rate": translatable("Reward rate"),
    "downtime_hours_per_year": translatable("Downtime per year"),
    "pfh": "PFH",
    "sil": "SIL",
    "steady": translatable("Limit probability"),
}
FIRST_LIFE = {
    "mttf": translatable("MTTF"),
    "failure_probability": translatable("Probability of ever failing"),
    "sojourn": translatable("Sojourn T"),
    "first_failure": translatable("First failure"),
}
OF_EACH_STATE = ("steady", "sojourn", "first_failure")

POINTS = {
    "availability": "PA(t)",
    "unavailability": "1 − PA(t)",
    "probabilities": translatable("State probabilities"),
}
MEANS = {
    "mean_availability": translatable("Mean availability"),
    "mean_unavailability": translatable("Mean unavailability"),
    "failures": translatable("Expected number of failures"),
    "reward": translatable("Total reward"),
}
SURVIVAL = {
    "reliability": "R(t)",
    "unreliability": "1 − R(t)",
    "failure_density": translatable("Failure density"),
    "hazard": translatable("Hazard rate"),
}


def title_of(key: str, at_times: bool) -> str:
    return tr((POINTS | MEANS | SURVIVAL if at_times else IN_THE_LIMIT | FIRST_LIFE)[key])
