"""Results in words: facts, formulas, excerpts, verdicts, advice and proofs."""
