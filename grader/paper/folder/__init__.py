"""Taking paper in with no site: a folder of pages, and a workbook in which the teacher goes on.

`pile` keeps the pictures, `sorting` gives them to students and questions, `workbook` shows them,
`entries` reads back what the teacher typed, and `marking` turns it into copies to mark.
"""
