"""Questions in and out: Moodle XML and LaTeX problem sheets to specs, and specs to Moodle."""
