from collections import defaultdict
from random import Random

from matching.core.page_index import PageIndex, hash_of


def test_it_names_the_pages_that_a_dict_of_hashes_would():
    """Each key shares its bucket with a near miss, and the low bytes of its hash are found in places too."""
    random, index, model = Random(1), PageIndex(), defaultdict(list)
    keys = [f"key {number}" for number in range(200)]
    assert not index.may_have(keys[0]) and not list(index.places(keys[0]))
    for number in range(500):
        wanted = hash_of(random.choice(keys[:100]))
        place = number << 32 | (hash_of(random.choice(keys)) & 0xFFFF) << random.choice((0, 8, 16))
        hashes = [wanted, *(hash_of(key) ^ 1 for key in random.sample(keys, 50))]
        index.add(hashes, place)
        model[wanted].append(place)

    for key in keys:
        assert list(index.places(key)) == model[hash_of(key)][::-1]
        assert index.may_have(key) == bool(model[hash_of(key)])
