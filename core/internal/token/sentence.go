package token

import (
	"strings"
	"unicode"
)

// A stop says how surely a token ends its sentence.
type stop uint8

const (
	noStop   stop = iota
	weakStop      // an abbreviation, ellipsis or emoticon: only before a starter
	fullStop      // . ! ?: unless what follows goes on with the sentence
	wideStop      // 。: always
)

const (
	quotes  = "\"'”’»«“›"
	closers = ")]}”’」』）】》"
	openers = "\"'([{“‘„«»‹¿¡`*_—–-"
)

// An ending is a stop that waits for the next word to confirm it.
type ending struct {
	kind    stop
	at      int  // which token of the sentence the stop is
	closer  rune // the last quote or bracket closed since
	noteEnd int  // the end of a footnote mark such as [12]
}

// absorbs reports whether the token at i trails the stop, and so stays in its sentence.
func (e *ending) absorbs(text string, i int, attached bool, breaks int) bool {
	if i < e.noteEnd {
		return true
	}
	if is(text, i, alnum) || breaks > 0 {
		return attached && e.kind == fullStop && is(text, i, digit) // a footnote's bare number
	}
	r, size := runeAt(text, i)
	if r == '[' && is(text, i+1, digit) { // footnote mark
		if end := skipAny(text, i+1, "0123456789,-–"); at(text, end) == ']' {
			e.noteEnd = end + 1
			return true
		}
	}
	// A quote that could open or close is told by which side its space is on.
	after, _ := runeAt(text, i+size)
	closing := attached && strings.ContainsRune(quotes, r) && (e.kind != wideStop || r != '“') ||
		r == '»' && (at(text, i+size) <= ' ' || isGap(after))
	if closing || strings.ContainsRune(closers, r) && (attached || !wordAt(text, i+size)) {
		e.closer = r
		return true
	}
	emoji := 0x2600 <= r && r <= 0x27BF || 0x1F1E6 <= r && r <= 0x1FAFF
	return emoji || emoticon(text, i) > i || attached && (r == '*' || r == '_' || unicode.Is(unicode.No, r))
}

// holds reports whether the sentence ends before the token at i.
func (e *ending) holds(text string, sentence []Span, i int, attached bool) bool {
	mark := sentence[e.at]
	period := text[mark.Start:mark.End] == "."
	if period && !attached && e.at > 1 && is(text, i, upper) && is(text, int(mark.Start)-1, alnum) {
		return true // the commonest case first
	}
	next := peek(text, int(sentence[len(sentence)-1].End))
	first := int(sentence[0].Start)
	before := ""
	if e.at > 0 {
		before = text[sentence[e.at-1].Start:sentence[e.at-1].End]
	}
	switch {
	case next == continuation:
		return false
	case e.kind == wideStop:
		return true
	case attached: // a space was forgotten
		return e.kind == fullStop && next == starter && is(text, i, upper) && e.closer == 0
	case e.at == 0 && e.kind == weakStop, e.at == 1 && period && isListNumber(before):
		return false
	case e.kind == weakStop, period && before == ".": // an ellipsis may be spaced
		return next == starter
	case next == lowercase: // a writer who uses no capitals, or a word too long for an abbreviation
		unabridged := period && skip(before, 0, lower) > 4
		return e.closer == 0 && !is(before, 0, digit) && (is(text, first, lower) || unabridged)
	case !period && e.closer == ')' && text[first] != '(': // an aside (really!) in a sentence
		return next == starter
	case !period && e.closer != 0: // “Why?” Ann asked.
		return !isSpeechTag(text, i)
	}
	return true
}

// isListNumber reports whether w could number a list item or a section: 3, 2.1, b, IV, iv.
func isListNumber(w string) bool {
	single := len(w) == 1 && is(w, 0, alnum)
	roman := skipAny(w, 0, "IVX") == len(w) || skipAny(w, 0, "ivx") == len(w)
	arabic := skip(w, 0, digit) <= 3 && skipAny(w, 0, "0123456789.") == len(w)
	return single || roman || arabic
}

// isSpeechTag reports whether the two words at i say who spoke.
func isSpeechTag(text string, i int) bool {
	verb, breaks := skipGap(text, wordRun(text, i))
	return breaks < 2 && speechVerbs.has(text[verb:wordRun(text, verb)])
}

// A follower is the kind of thing that comes after a stop.
type follower uint8

const (
	nothing      follower = iota // the end of the text or paragraph
	continuation                 // punctuation that cannot begin a sentence
	lowercase
	number
	initial // J.
	starter // a capitalised word from the starters list
	capital // any other capitalised word
	other
)

// peek classifies the first word at or after from, looking past the quotes and
// brackets that open after a gap.
func peek(text string, from int) follower {
	i, breaks := skipGap(text, from)
	if i == len(text) || breaks > 1 {
		return nothing
	}
	if !is(text, i, alnum) {
		leadIn := strings.HasPrefix(text[i:], "...") && is(text, i+3, letter) // ...and so on
		if strings.IndexByte(",;:.!?", text[i]) >= 0 && !leadIn {
			return continuation
		}
		if i > from {
			i = skipAny(text, i, openers)
		}
	}
	r, _ := runeAt(text, i)
	end := wordRun(text, i)
	w := text[i:end]
	switch {
	case unicode.IsLower(r) && !is(w, 1, upper) && w != "http" && w != "https": // not iPod or a URL
		return lowercase
	case is(text, i, digit):
		return number
	case at(text, end) == '.' && isInitial(w):
		return initial
	case isStarter(w):
		return starter
	case unicode.IsUpper(r):
		return capital
	}
	return other
}
