"""The physical laws that exercises call, as sympy models grouped by subject."""

from grader.physics.registry import Model, ModelError, models, subjects

__all__ = ["Model", "ModelError", "models", "subjects"]
