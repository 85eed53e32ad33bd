"""Late changes to a call: corrected lists and bay plans, and what they change."""
