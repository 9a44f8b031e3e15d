"""Checks the certificates in a JSON report. It shares no code with the algorithms, on purpose."""

from collections.abc import Mapping
from typing import Any

from buoygraph.verifier import answers, colouring, structure, treewidth
from buoygraph.verifier.subject import CertificateError, Subject, require

__all__ = ["CertificateError", "verify"]

_CHECKS = {
    "atoms": structure.check_atoms,
    "verdict": structure.check_verdicts,
    "clique": colouring.check_clique,
    "colouring": colouring.check_colouring,
    "beta": colouring.check_beta,
    "tree_decomposition": treewidth.check_tree_decomposition,
    "answers": answers.check_answers,
    "bisimplicial": answers.check_bisimplicial,
}


def verify(report: Mapping[str, Any], *, search: bool = True) -> tuple[str, ...]:
    """Raise CertificateError at the first certificate that fails.

    Some claims have no short proof, such as a solver's word that no smaller colouring exists. They
    are checked by a small search where that is enough, unless `search` is off. The others are
    returned, as phrases.
    """
    part = "graph"
    try:
        require(type(report["format"]) is int, "the format is not a number")
        require(report["format"] == 1, f"format {report['format']} is not known to this version")
        subject = Subject(report, search)
        for part, check in _CHECKS.items():  # noqa: B007  (the handlers name the part)
            check(subject)
    except CertificateError as error:
        raise CertificateError(f"{part}: {error}") from None
    except KeyError as error:
        raise CertificateError(f"{part}: {error} is missing") from None
    except (AttributeError, IndexError, TypeError, ValueError):
        raise CertificateError(f"{part}: it is not of the documented shape") from None
    return tuple(subject.unproved)
