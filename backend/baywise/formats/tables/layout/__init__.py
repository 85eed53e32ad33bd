"""Where the tables of a sheet are, and what each column and row is."""
