package counts

import "sort"

//go:generate go run compositions_gen.go

// compose joins letters with the combining marks after them, as Unicode's NFC
// does. x/text/unicode/norm would add 50 KB to the page's download, so it only
// generates the table, and the tests compare with it.
func compose(word []rune) []rune {
	kept := word[:0]
	for _, r := range word {
		if last := len(kept) - 1; last >= 0 && r >= firstMark {
			if joined := join(kept[last], r); joined != 0 {
				kept[last] = joined
				continue
			}
		}
		kept = append(kept, r)
	}
	return kept
}

const firstMark = 0x300

// join returns the one character that stands for base and mark, or 0.
func join(base, mark rune) rune {
	// Hangul syllables are numbered by leading consonant, vowel and trailing consonant.
	const syllable, lead, vowel, trail, leads, vowels, trails = 0xac00, 0x1100, 0x1161, 0x11a7, 19, 21, 28
	switch {
	case lead <= base && base < lead+leads && vowel <= mark && mark < vowel+vowels:
		return syllable + ((base-lead)*vowels+mark-vowel)*trails
	case syllable <= base && base < syllable+leads*vowels*trails && (base-syllable)%trails == 0 && trail < mark && mark < trail+trails:
		return base + mark - trail
	}
	i := sort.Search(len(compositions), func(i int) bool { return compositions[i].mark >= mark })
	if i < len(compositions) && compositions[i].mark == mark {
		pairs := []rune(compositions[i].pairs)
		for at := 0; at < len(pairs); at += 2 {
			if pairs[at] == base {
				return pairs[at+1]
			}
		}
	}
	return 0
}
