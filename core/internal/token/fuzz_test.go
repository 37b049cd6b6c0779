package token

import (
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
	"pgregory.net/rapid"
)

func FuzzNext(f *testing.F) {
	for _, group := range examples {
		for _, e := range group {
			f.Add(e.text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = text[:min(len(text), 200)] // checkCut is quadratic
		checkInvariants(t, text)
	})
}

func TestNoCharacterIsCutFromItsNeighbours(t *testing.T) {
	for r := range rune(0x20000) {
		text := "abc" + string(r) + "defghijk (" + string(r) + string(r) + ") and more"
		tokens := Line(nil, text)
		checkCover(t, text, tokens)
		checkGraphemes(t, text, tokens)
		checkFastPath(t, text, tokens)
	}
}

// Fragments that the rules react to meet far more often here than in random bytes.
func TestInvariantsOnFragments(t *testing.T) {
	fragments := strings.Split(" | | | | |.|.|. |. |\n|\r|!|?|…|。|,|:|;|-|--|—|/|@|#|$|&|_|*|'|’|\"|“|”|»|(|)|[|]|"+
		"The|I|A|V|a|e|n|t|s|D|Ann|said|owls|Dr|etc|No|p.m|cannot|km|www|http://|.com|1|12|555|0199|[1]|"+
		"\n# |## |\n1. |\na) |\nB. |\n- |===|½|tbsp|é|雨|²|🦉|🇰|🏽|\u0301|\u200D|\u200B|\uFE0F|\u20E3|\u0600|\u2029|\xe2|\x80", "|")
	rapid.Check(t, func(t *rapid.T) {
		checkInvariants(t, strings.Join(rapid.SliceOfN(rapid.SampledFrom(fragments), 8, 40).Draw(t, "text"), ""))
	})
}

func checkInvariants(t rapid.TB, text string) {
	all := sentences(text, 0)
	tokens := slices.Concat(all...)
	checkCover(t, text, tokens)
	checkGraphemes(t, text, tokens)
	if line := Line(nil, text); len(all) == 1 && !slices.Equal(line, tokens) {
		t.Fatalf("%q: Line gives %q, Next %q", text, show(text, line), show(text, tokens))
	}
	for i, s := range all {
		start, end := int(s[0].Start), int(s[len(s)-1].End)
		checkFastPath(t, text[:end], s)
		if got := sentences(text[start:], start); !same(got, all[i:]) {
			t.Fatalf("%q from %d: got %q, want %q", text, start, show(text, got...), show(text, all[i:]...))
		}
		if got := sentences(text[start:end], start); !same(got, all[i:i+1]) {
			t.Fatalf("%q: sentence %q alone gives %q", text, show(text, s), show(text, got...))
		}
	}
	checkCut(t, text, all)
}

func same(a, b [][]Span) bool { return slices.EqualFunc(a, b, slices.Equal) }

// checkFastPath requires each token to be what the rules alone would give.
func checkFastPath(t rapid.TB, text string, sentence []Span) {
	for i, s := range sentence {
		end, _ := token(text, int(s.Start), i > 0 && sentence[i-1].End == s.Start)
		end = graphemeEnd(text, int(s.Start), end)
		if end != int(s.End) {
			t.Fatalf("%q: got token %q, but the rules give %q", text, text[s.Start:s.End], text[s.Start:end])
		}
	}
}

// checkCover requires ordered tokens that hold everything but the white space.
func checkCover(t rapid.TB, text string, tokens []Span) {
	blank := func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' }
	end := int32(0)
	for _, s := range tokens {
		if s.Start < end || s.End <= s.Start || strings.TrimFunc(text[end:s.Start], blank) != "" ||
			strings.ContainsFunc(text[s.Start:s.End], blank) {
			t.Fatalf("%q: bad token %v after offset %d", text, s, end)
		}
		end = s.End
	}
	if strings.TrimFunc(text[end:], blank) != "" {
		t.Fatalf("%q: nothing covers offset %d on", text, end)
	}
}

// checkGraphemes asks an independent implementation of Annex 29 whether
// tokens that touch do so at the edge of a character.
func checkGraphemes(t rapid.TB, text string, tokens []Span) {
	edges := map[int]bool{}
	if utf8.ValidString(text) {
		graphemes := uniseg.NewGraphemes(text)
		for graphemes.Next() {
			start, _ := graphemes.Positions()
			edges[start] = true
		}
	} else {
		for i := range text {
			edges[i] = true
		}
	}
	for i := 1; i < len(tokens); i++ {
		if at := tokens[i].Start; at == tokens[i-1].End && !edges[int(at)] {
			t.Fatalf("%+q: cut inside a character at %d", text, at)
		}
	}
}

// checkCut tries every prefix, so that the rest of the text is what follows it.
func checkCut(t rapid.TB, text string, all [][]Span) {
	checked := 0
	for n := range len(text) + 1 {
		cut := Cut(text[:n])
		if cut > n {
			t.Fatalf("Cut(%q) = %d", text[:n], cut)
		}
		if cut == checked {
			continue
		}
		checked = cut
		if got := append(sentences(text[:cut], 0), sentences(text[cut:], cut)...); !same(got, all) {
			t.Fatalf("Cut(%q) = %d gives %q, want %q", text[:n], cut, show(text, got...), show(text, all...))
		}
	}
}
