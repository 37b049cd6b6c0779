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
	if syllable := joinHangul(base, mark); syllable != 0 {
		return syllable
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

// Hangul syllables are numbered by leading consonant, vowel and trailing consonant.
const (
	firstSyllable = 0xac00
	firstLead     = 0x1100
	firstVowel    = 0x1161
	noTrail       = 0x11a7

	leads  = 19
	vowels = 21
	trails = 28
)

func joinHangul(base, mark rune) rune {
	isLead := firstLead <= base && base < firstLead+leads
	isVowel := firstVowel <= mark && mark < firstVowel+vowels
	if isLead && isVowel {
		return firstSyllable + ((base-firstLead)*vowels+mark-firstVowel)*trails
	}
	isSyllable := firstSyllable <= base && base < firstSyllable+leads*vowels*trails
	hasNoTrail := (base-firstSyllable)%trails == 0
	isTrail := noTrail < mark && mark < noTrail+trails
	if isSyllable && hasNoTrail && isTrail {
		return base + mark - noTrail
	}
	return 0
}
