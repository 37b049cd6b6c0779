package token

import (
	"strings"
	"unicode"

	"github.com/tagtrellis/tagtrellis/core/internal/spelling"
)

const (
	hyphens         = "-‐‑\u00AD"
	zeroWidthSpaces = "\u200B\uFEFF"
	// longestHalf bounds, in bytes, how much of a broken word is read on each side.
	longestHalf = 100
)

// mendedBreak returns the end of the break at i if it lies inside one word, or else i.
func mendedBreak(text string, i int, knows func(string) bool) int {
	end := breakEnd(text, i)
	if end == i {
		return i
	}
	before := text[max(0, i-longestHalf):i]
	after := text[end:min(len(text), end+longestHalf)]
	beforeWord := strings.TrimRightFunc(before, inHalf)
	afterWord := strings.TrimLeftFunc(after, inHalf)
	word := brokenWord{
		left:       spelling.Plain(before[len(beforeWord):]),
		right:      spelling.Plain(after[:len(after)-len(afterWord)]),
		inCompound: strings.HasSuffix(beforeWord, "-") || at(afterWord, 0) == '-' && is(afterWord, 1, letter),
	}
	word.mark, _ = runeAt(text, i)
	if word.isOne(knows) {
		return end
	}
	return i
}

// breakEnd returns the end of a hyphen and line break at i, or of a zero-width space, or else i.
func breakEnd(text string, i int) int {
	r, size := runeAt(text, i)
	if r == zeroWidthSpace || r == byteOrderMark {
		return i + size
	}
	if !strings.ContainsRune(hyphens, r) {
		return i
	}
	end := skipAny(text, i+size, " \t\r\n")
	_, breaks := skipGap(text[:end], i+size)
	if breaks != 1 {
		return i
	}
	return end
}

func inHalf(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) || isIgnorable(r) }

// A brokenWord is the letters on each side of a break, in plain spelling.
type brokenWord struct {
	left, right string
	mark        rune // the hyphen or zero-width space
	inCompound  bool // another hyphen touches it, as in day-to-day
}

// isOne reports whether the halves make one token.
func (w brokenWord) isOne(knows func(string) bool) bool {
	last := runeBefore(w.left, len(w.left))
	first, _ := runeAt(w.right, 0)
	if !isCased(last) || !isCased(first) { // Thai, for one, parts its words with zero-width spaces
		return false
	}
	known := func(word string) bool { return knows(word) || knows(strings.ToLower(word)) }
	halvesKnown := known(w.left) && known(w.right)
	switch {
	case w.mark == spelling.SoftHyphen:
		return true
	case w.inCompound && halvesKnown:
		return false
	case known(w.left + w.right), endings.has(w.right):
		return true
	case suspenders.has(w.right), compounders.has(w.left):
		return false
	case prefixes.has(w.left) && strings.ContainsRune(hyphens, w.mark): // one token on one line, too
		return true
	case unicode.IsLower(last) && unicode.IsUpper(first): // Franco-Prussian
		return false
	}
	return !halvesKnown
}

func isCased(r rune) bool { return unicode.IsLower(r) || unicode.IsUpper(r) }
