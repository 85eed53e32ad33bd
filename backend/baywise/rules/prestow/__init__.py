"""How a load list, and a plan, agree with the line's prestow."""

from baywise.rules.prestow.comparison import compare_list, compare_plan, prestow_warnings

__all__ = ["compare_list", "compare_plan", "prestow_warnings"]
