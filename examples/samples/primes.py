"""The first primes, by trial division."""
from itertools import count, islice


def primes():
    found = []
    for n in count(2):
        # A line break between brackets ends no line.
        if all(n % p
               for p in found if p * p <= n):
            found.append(n)
            yield n


print(*islice(primes(), 10), sep=", ")
