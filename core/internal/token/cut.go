package token

import (
	"strings"
	"unicode/utf8"
)

// lookahead is how many words after a sentence can decide where it ends.
const lookahead = 2

// Cut returns an offset at which a prefix of a longer stream can be cut so that
// scanning the two halves apart gives the same sentences as scanning the whole,
// whatever follows. That is the end of the last blank line if there is one, else
// the end of the last sentence that is certain, else 0.
func Cut(prefix string) int { return english.cut(prefix) }

func (r *Rules) cut(prefix string) int {
	if end := lastBlankLine(prefix); end > 0 {
		return end
	}
	// The last word may be unfinished, so it does not count.
	settled := strings.TrimRightFunc(prefix, inWord)
	for range lookahead {
		settled = strings.TrimRightFunc(strings.TrimRightFunc(settled, betweenWords), inWord)
	}
	var sentence []Span
	for cut := 0; ; {
		sentence = r.Next(sentence[:0], prefix, cut, len(prefix))
		if len(sentence) == 0 || int(sentence[len(sentence)-1].End) > len(settled) {
			return cut
		}
		cut = int(sentence[len(sentence)-1].End)
	}
}

// CutRespelt is [Cut] for a stream that is scanned through [Respell].
func CutRespelt(prefix string, knows func(word string) bool) int {
	return english.CutRespelt(prefix, knows)
}

// CutRespelt is the function [CutRespelt] under these rules.
func (r *Rules) CutRespelt(prefix string, knows func(word string) bool) int {
	blankLine := lastBlankLine(prefix)
	if blankLine > 0 { // no word is mended across one
		return blankLine
	}
	respelt := Respell(withoutOpenWord(prefix), knows)
	return respelt.Original(r.cut(respelt.Text))
}

// withoutOpenWord drops the last word, which may be unfinished, with all the
// parts before it that it might yet be joined to.
func withoutOpenWord(text string) string {
	for {
		text = strings.TrimRightFunc(text, inWord)
		previous := strings.TrimRightFunc(text, isGap)
		hyphenated := strings.ContainsRune(hyphens, runeBefore(previous, len(previous)))
		zeroWidth := previous != text && strings.Trim(text[len(previous):], zeroWidthSpaces) == ""
		if !hyphenated && !zeroWidth {
			return text
		}
		text = previous
	}
}

// betweenWords reports whether r is a character that no word or address runs across.
func betweenWords(r rune) bool { return isGap(r) || strings.ContainsRune(wideStops, r) }
func inWord(r rune) bool       { return !betweenWords(r) }

// lastBlankLine returns the end of the last gap that holds a blank line, or 0.
func lastBlankLine(text string) int {
	for i := len(text); i > 0; i-- {
		// Printable ASCII, the bulk of most text, cannot end a line break.
		if c := text[i-1]; c > '\r' && c < utf8.RuneSelf {
			continue
		}
		start := len(strings.TrimRightFunc(text[:i], isGap))
		if end, breaks := skipGap(text, start); breaks > 1 {
			return end
		}
		i = min(i, start+1)
	}
	return 0
}
