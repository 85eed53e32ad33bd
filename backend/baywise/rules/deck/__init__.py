"""The rules on deck stacks that depend on how the ship floats and rolls."""
