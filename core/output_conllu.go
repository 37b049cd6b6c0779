package core

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/spelling"
)

// conllu writes a sentence without its sent_id, which waits until the sentences before it are counted.
func (w *writer) conllu(sentence Sentence) {
	w.idPlaces = append(w.idPlaces, len(w.out))
	w.put("# text =")
	for i, t := range sentence.Tokens {
		if !w.joined(sentence, i-1) {
			w.put(" ")
		}
		w.put(t.Text)
	}
	w.put("\n")
	first := 0
	for first < len(sentence.Tokens) {
		last := first
		for w.clitics && w.joined(sentence, last) && leansOn(sentence.Tokens[last], sentence.Tokens[last+1]) {
			last++
		}
		w.surfaceToken(sentence, first, last)
		first = last + 1
	}
	w.put("\n")
}

// joined reports whether no space comes between token i and the next.
func (w *writer) joined(s Sentence, i int) bool {
	return w.prose && i >= 0 && i+1 < len(s.Tokens) && s.Tokens[i].End == s.Tokens[i+1].Start
}

// leansOn reports whether UD writes two touching words as one token: do|n't, can|not, it|'s and
// dogs|', but not 5|km, a word and its punctuation, or the French l'|enfant.
func leansOn(host, next Token) bool {
	hostEnd, _ := utf8.DecodeLastRuneInString(spelling.Plain(host.Text))
	ending, hasApostrophe := strings.CutPrefix(counts.Fold(spelling.Plain(next.Text)), "'")
	if ending == "" {
		return next.Tag == "POS" || next.Tag == "PART"
	}
	endingStart, _ := utf8.DecodeRuneInString(ending)
	if hasApostrophe {
		return unicode.IsLetter(endingStart) && (hostEnd == '.' || !unicode.IsPunct(hostEnd))
	}
	return unicode.Is(unicode.Latin, hostEnd) && unicode.Is(unicode.Latin, endingStart)
}

// surfaceToken writes the words from first to last, under a range line if they are several.
func (w *writer) surfaceToken(sentence Sentence, first, last int) {
	misc := "_"
	if w.joined(sentence, last) {
		misc = "SpaceAfter=No"
	}
	if last > first {
		w.put(strconv.Itoa(first+1), "-", strconv.Itoa(last+1), "\t")
		for _, t := range sentence.Tokens[first : last+1] {
			w.put(t.Text)
		}
		w.put("\t_\t_\t_\t_\t_\t_\t_\t", misc, "\n")
		misc = "_"
	}
	for i := first; i <= last; i++ {
		upos := "_"
		xpos := w.unspaced(sentence.Tokens[i].Tag)
		if w.upos {
			upos, xpos = xpos, upos
		}
		w.put(strconv.Itoa(i+1), "\t", sentence.Tokens[i].Text, "\t_\t", upos, "\t", xpos, "\t_\t_\t_\t_\t", misc, "\n")
	}
}

// withSentenceIDs puts a sent_id line at each of the places in out, counting on from before.
func withSentenceIDs(out []byte, places []int, prefix string, before int) []byte {
	if len(places) == 0 {
		return out
	}
	var numbered []byte
	copied := 0
	for i, place := range places {
		numbered = append(numbered, out[copied:place]...)
		numbered = append(numbered, "# sent_id = "+prefix+strconv.Itoa(before+i+1)+"\n"...)
		copied = place
	}
	return append(numbered, out[copied:]...)
}

// inPlace copies CoNLL-U through, changing only the model's column.
func (w *writer) inPlace(s Sentence) {
	afterTab := func(at int) int { return at + strings.IndexByte(w.text[at:], '\t') + 1 }
	for _, t := range s.Tokens {
		lemma := afterTab(t.End)
		start := afterTab(lemma) // UPOS, which XPOS follows
		if !w.upos {
			start = afterTab(start)
		}
		w.put(w.text[w.copied:start], w.unspaced(t.Tag))
		w.copied = afterTab(start) - 1
	}
}

// finishInPlace copies the rest, and ends the last sentence so that another file can follow.
func (w *writer) finishInPlace() {
	w.put(w.text[w.copied:])
	lineEnd := "\n"
	if strings.Contains(w.text, "\r\n") {
		lineEnd = "\r\n"
	}
	content := strings.TrimRightFunc(w.text, isGap)
	lineEnds := countLines(w.text[len(content):])
	if strings.TrimRight(w.text, "\r\n") == w.text && w.text != "" {
		w.put(lineEnd)
		lineEnds++
	}
	if content != "" && lineEnds < 2 {
		w.put(lineEnd)
	}
}
