"""One module or package a subject. The registry finds a new one with no other change.

A model is a function marked `@model` or `@numeric_model`. Its docstring is shown to teachers: a
summary line, a paragraph that starts with "Assumes", and one that starts with "Sign:".
Temperatures are absolute. Models are closed forms: they never simplify or solve when called.
Each needs a proof in tests/physics/proofs, or the tests fail.
"""
