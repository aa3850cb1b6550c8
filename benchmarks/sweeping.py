"""What the seeded sweeps share: their options, and their processes."""

import argparse
from concurrent.futures import ProcessPoolExecutor


def parser_for(description, count):
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--count", type=int, default=count, help="how many designs (%(default)s)")
    parser.add_argument("--first", type=int, default=0, help="the number of the first design")
    parser.add_argument("--only", type=int, nargs="+", metavar="N", help="just the designs of these numbers")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=2, help="how many processes (%(default)s)")
    return parser


def numbers_of(options):
    return range(options.first, options.first + options.count) if options.only is None else options.only


def outcomes(options, design_of, judge):
    """Yield each design's number, the design `design_of(seed, number)`, and `judge(design)`, in order."""
    numbers = numbers_of(options)
    designs = [design_of(options.seed, number) for number in numbers]
    with ProcessPoolExecutor(options.jobs) as pool:
        yield from zip(numbers, designs, pool.map(judge, designs), strict=True)
