from baywise.errors import InputError


def read_edi(name, text, notices):
    raise InputError("EDIFACT is not read yet")
