"""Edit a chromosome gene by gene."""

from baywise.optimizer.kernels.compiled import Record, kernel


@kernel
def copy(p: Record, source: Record, target: Record) -> None:
    target.count = source.count
    for at in range(source.count):
        target.genes[at] = source.genes[at]
    for column in range(2 * p.stack_count):
        target.heights[column] = source.heights[column]


@kernel
def shift(chromosome: Record, source: int, target: int) -> None:
    """Move one gene. Those between close up."""
    genes, step = chromosome.genes, 1 if target > source else -1
    box, column = genes[source].box, genes[source].column
    for at in range(source, target, step):
        genes[at] = genes[at + step]
    genes[target].box, genes[target].column = box, column


@kernel
def insert(chromosome: Record, at: int, box: int, column: int) -> None:
    last = chromosome.genes[chromosome.count]
    last.box, last.column = box, column
    shift(chromosome, chromosome.count, at)
    chromosome.count += 1
