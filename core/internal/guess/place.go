package guess

import (
	"unicode"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/spelling"
)

// Place says why a word might have a capital without being a name.
type Place uint8

// The places. A word with no capital is always Inside.
const (
	Inside   Place = iota
	First          // no word comes before it in the sentence
	Headline       // Nearly Every Word Has a Capital
	Shouted        // THE WHOLE SENTENCE IS IN CAPITALS
	Places         // how many there are
)

// Layout is what a sentence's capitals look like as a whole.
type Layout struct {
	first int
	style Place
}

// Ignored is the layout in which every word is Inside.
var Ignored = Layout{first: -1}

// LayoutOf looks a sentence over. In ordinary prose it stops within a few words.
func LayoutOf(words []string) Layout {
	layout := Ignored
	capitalised := 0
	shouted := 0
	minor := 0
	for i, word := range words {
		word = spelling.Plain(word)
		capital, lower := casesOf(word)
		if layout.first < 0 && (capital || lower) {
			layout.first = i
		}
		switch {
		case capital && !lower:
			shouted++
		case capital:
			capitalised++
		case lower && len(word) > 3:
			return layout
		case lower:
			minor++ // a headline leaves "of" and "the" alone
		}
	}
	switch {
	case shouted >= 2 && capitalised+minor == 0:
		layout.style = Shouted
	case capitalised+shouted >= 3 && capitalised+shouted > 2*minor:
		layout.style = Headline
	}
	return layout
}

// PlaceOf returns the place of word i of the sentence.
func (l Layout) PlaceOf(i int, word string) Place {
	switch {
	case l.style == Inside && i != l.first || !counts.Capitalised(spelling.Plain(word)):
		return Inside
	case l.style == Inside:
		return First
	}
	return l.style
}

// casesOf reports whether a word begins with a capital, and whether it has a small letter.
func casesOf(word string) (capital, lower bool) {
	for i, r := range word {
		if unicode.IsLower(r) {
			return capital, true
		}
		capital = capital || i == 0 && unicode.IsUpper(r)
	}
	return capital, false
}
