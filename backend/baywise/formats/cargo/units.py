"""Other units in the model's own."""

KG_PER = {"kg": 1.0, "t": 1000.0, "lb": 0.45359237}
CM_PER = {"cm": 1.0, "mm": 0.1, "m": 100.0, "in": 2.54, "ft": 30.48}


def kilograms(value: float, unit: str) -> float:
    return round(value * KG_PER[unit], 3)


def celsius(value: float, unit: str) -> float:
    return round((value - 32) / 1.8, 1) + 0.0 if unit == "F" else value
