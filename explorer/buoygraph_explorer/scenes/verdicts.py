"""The line of results that stands above every stage."""

from typing import NamedTuple

from buoygraph.analysis import summarise
from buoygraph.phrases import counted
from buoygraph.report import to_report
from buoygraph.verifier import CertificateError, verify
from buoygraph_explorer.scenes.cast import Cast
from buoygraph_explorer.scenes.palette import Role
from buoygraph_explorer.scenes.wording import bounds


class Verdict(NamedTuple):
    text: str
    tone: Role
    detail: str


class Verdicts(NamedTuple):
    chips: list[Verdict]
    trusted: tuple[str, ...]  # the claims that the verifier could not check


def verdicts(cast: Cast, search: bool = True) -> Verdicts:
    """The results, and last what the verifier makes of them."""
    study = cast.study
    report = to_report(summarise(study, cast.document.names))
    trusted: tuple[str, ...] = ()
    try:
        trusted = verify(report, search=search)
        detail = "An independent verifier checked every certificate."
        checked = Verdict(
            "checked ✓" + f" ({len(trusted)} on trust)" * bool(trusted),
            "good",
            detail + f" It took on trust that {'; '.join(trusted)}." * bool(trusted),
        )
    except CertificateError as error:
        checked = Verdict("check failed ✗", "bad", f"This is a fault in buoygraph: {error}")
    found, clique, colouring, tree = (
        study.obstruction,
        study.clique,
        study.colouring,
        study.tree_decomposition,
    )
    free = Verdict(
        "(pan, even hole)-free ✓", "good", "The graph has no induced pan and no even hole."
    )
    if found is not None:
        what = "a pan" if found.kind == "pan" else "an even hole"
        free = Verdict(f"has {what} ✗", "bad", "The graph is not (pan, even hole)-free.")
    member = Verdict("in class 𝒞 ✓", "good", "No atom holds a pan or an even hole.")
    if not study.in_class_c:
        member = Verdict("not in class 𝒞 ✗", "bad", "An atom holds a pan or an even hole.")
    width = f"tree-width {'' if tree.optimal else 'at most '}{tree.width}"
    chips = [
        free,
        member,
        Verdict(
            counted(len(study.atoms), "atom"), "ink", "The maximal parts without a clique cutset."
        ),
        Verdict(
            bounds("ω", len(clique.vertices), clique.at_most),
            "ink",
            "The size of a largest clique.",
        ),
        Verdict(
            bounds("χ", colouring.lower_bound.value, colouring.count), "ink", "The fewest colours."
        ),
        *([Verdict(width, "ink", f"It is at least {tree.at_least}.")] if cast.graph else []),
        checked,
    ]
    return Verdicts(chips, trusted)
