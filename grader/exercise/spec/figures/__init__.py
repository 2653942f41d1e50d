"""A spec's figures. Whatever its file was, each ends as an SVG that can only draw."""
