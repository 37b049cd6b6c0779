package guess

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
)

// spelling adds the features that need nothing but the word's letters.
func (e *extractor) spelling(word, lower, class string) {
	letters := len(lower)
	outline := "x"
	if !isPlain(word) {
		letters = utf8.RuneCountInString(lower)
		outline = e.shapeOf(word)
		lower = e.oddities(lower)
	}
	start := len(lower) // of the suffix
	end := 0            // of the prefix
	for n := 1; n <= min(longestSuffix, letters); n++ {
		_, size := utf8.DecodeLastRuneInString(lower[:start])
		start -= size
		e.add(suffix, lower[start:], "")
		if n <= longestCasedSuffix {
			e.add(casedSuffix, class, lower[start:])
		}
		if n <= longestPrefix {
			_, size = utf8.DecodeRuneInString(lower[end:])
			end += size
			e.add(prefix, lower[:end], "")
		}
	}
	e.add(length, strconv.Itoa(min(letters, longestLength)), "")
	e.add(shape, outline, "")
}

// isPlain reports whether a word is all a to z, as most are.
func isPlain(word string) bool {
	for i := range len(word) {
		if word[i] < 'a' || word[i] > 'z' {
			return false
		}
	}
	return true
}

// oddities notes digits, hyphens and addresses, and returns the word with every digit made 0.
func (e *extractor) oddities(lower string) string {
	if strings.Contains(lower, "-") {
		e.add(contains, "a hyphen", "")
	}
	if strings.Contains(lower, "@") || strings.Contains(lower, "://") || strings.HasPrefix(lower, "www.") {
		e.add(contains, "an address", "")
	}
	if counts.HasDigit(lower) {
		e.add(contains, "a digit", "")
		return strings.Map(zeroDigit, lower)
	}
	return lower
}

func zeroDigit(r rune) rune {
	if '0' <= r && r <= '9' {
		return '0'
	}
	return r
}

// shapeOf collapses each run of capitals, small letters or digits: "McCoy-2" is XxXx-0.
func (e *extractor) shapeOf(word string) string {
	e.scratch = e.scratch[:0]
	last := rune(0)
	for _, r := range word {
		switch {
		case unicode.IsUpper(r):
			r = 'X'
		case unicode.IsLetter(r):
			r = 'x'
		case unicode.IsDigit(r):
			r = '0'
		case r > unicode.MaxLatin1 && unicode.IsSymbol(r):
			r = '☺'
		}
		if r != last && len(e.scratch) < longestShape {
			e.scratch = utf8.AppendRune(e.scratch, r)
			last = r
		}
	}
	return string(e.scratch)
}
