"""Warnings that point to the user's line."""

import sys
import warnings


def warn(message: str) -> None:
    """Warn at the nearest caller outside this package, however many of its calls lie between."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)
