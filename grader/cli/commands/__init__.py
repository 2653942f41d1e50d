"""One module a subcommand, named after it. Each defines `command` and imports lazily."""
