from baywise.errors import InputError


def missing_cargo_fields(table):
    return ["size_type", "weight", "discharge_port"]


def read_load_list(name, table, options, notices):
    raise InputError("load lists are not read yet")
