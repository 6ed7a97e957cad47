from collections import defaultdict
from random import Random

from matching.core.page_index import PageIndex, hash_of


def test_it_names_the_pages_that_a_dict_of_hashes_would():
    """Each key shares its bucket with near misses, and there are enough of those to fill several chunks."""
    random, index, model = Random(1), PageIndex(), defaultdict(list)
    keys = [f"key {number}" for number in range(200)]
    assert not index.may_have(keys[0]) and not list(index.places(keys[0]))
    for place in range(1100):
        wanted = hash_of(random.choice(keys[:100]))
        hashes = [wanted, *(hash_of(key) ^ 1 << random.randrange(12) for key in random.sample(keys, 50))]
        index.add(hashes, 7 * place)
        model[wanted].append(7 * place)

    for first in (0, 7 * 400, 7 * 700 + 1, 7 * 1100):
        index.forget_before(first)
        for key in keys:
            kept = [place for place in reversed(model[hash_of(key)]) if place >= first]
            assert list(index.places(key)) == kept
            assert index.may_have(key) == bool(kept)


def test_it_takes_more_after_forgetting_everything_at_any_count_of_keys():
    index = PageIndex()
    for place, count in enumerate([16_382, 1, 1, 16_383, 1]):
        index.add([hash_of("key")] + [0] * (count - 1), place)
        assert list(index.places("key")) == [place]
        index.forget_before(place + 1)
        assert not index.may_have("key")
