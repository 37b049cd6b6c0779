package core

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// writer formats the sentences of one stretch of input.
type writer struct {
	out    []byte
	text   string
	offset int  // of text in the whole input
	prose  bool // the text between tokens is the sentence's own spacing
	upos   bool
	copied int // how much of text inPlace has passed on
}

// format returns the method that writes a sentence in the named output format.
func format(input, output string) (func(*writer, Sentence), error) {
	switch {
	case output == "slash" || output == "":
		return (*writer).slash, nil
	case output == "pos":
		return (*writer).pos, nil
	case output == "json":
		return (*writer).json, nil
	case output == "conllu" && input == "conllu":
		return (*writer).inPlace, nil
	case output == "conllu":
		return (*writer).conllu, nil
	}
	return nil, fmt.Errorf("output must be slash, pos, conllu or json, not %q", output)
}

func (w *writer) put(parts ...string) {
	for _, part := range parts {
		w.out = append(w.out, part...)
	}
}

func (w *writer) slash(s Sentence) {
	for _, t := range s.Tokens {
		w.put(t.Text, "/", t.Tag, " ")
	}
	w.out[len(w.out)-1] = '\n'
}

func probability(p float64) string { return strconv.FormatFloat(p, 'f', 4, 64) }

func (w *writer) pos(s Sentence) {
	for _, t := range s.Tokens {
		w.put(t.Text, "\t", t.Tag)
		if t.Confidence > 0 {
			w.put("\t", probability(t.Confidence))
		}
		for _, other := range t.RunnersUp {
			w.put("\t", other.Tag, " ", probability(other.Confidence))
		}
		w.put("\n")
	}
	w.put("\n")
}

func (w *writer) conllu(s Sentence) {
	joined := func(i int) bool { return w.prose && i+1 < len(s.Tokens) && s.Tokens[i].End == s.Tokens[i+1].Start }
	w.put("# text =")
	for i, t := range s.Tokens {
		if i == 0 || !joined(i-1) {
			w.put(" ")
		}
		w.put(t.Text)
	}
	for i, t := range s.Tokens {
		upos, xpos, misc := "_", t.Tag, "_"
		if w.upos {
			upos, xpos = xpos, upos
		}
		if joined(i) {
			misc = "SpaceAfter=No"
		}
		w.put("\n", strconv.Itoa(i+1), "\t", t.Text, "\t_\t", upos, "\t", xpos, "\t_\t_\t_\t_\t", misc)
	}
	w.put("\n\n")
}

// inPlace copies CoNLL-U through, changing only the model's column.
func (w *writer) inPlace(s Sentence) {
	afterTab := func(at int) int { return at + strings.IndexByte(w.text[at:], '\t') + 1 }
	for _, t := range s.Tokens {
		start := afterTab(afterTab(t.End))
		if !w.upos {
			start = afterTab(start)
		}
		w.put(w.text[w.copied:start], t.Tag)
		w.copied = afterTab(start) - 1
	}
}

// json is written by hand because encoding/json would add a tenth to the page's download.
func (w *writer) json(s Sentence) {
	w.span("{", s.Start, s.End)
	separator := `,"tokens":[`
	for _, t := range s.Tokens {
		w.put(separator)
		w.quoted(`{"text":`, t.Text)
		w.quoted(`,"tag":`, t.Tag)
		w.span(",", t.Start, t.End)
		w.confidence(t)
		w.put("}")
		separator = ","
	}
	w.put("]")
	if s.NoPath != nil {
		w.put(`,"noPath":{"word":`, strconv.Itoa(s.NoPath.Word))
		w.quoted(`,"text":`, s.NoPath.Text)
		w.put("}")
	}
	separator = `,"notes":[`
	for _, note := range s.Notes {
		w.quoted(separator, note)
		separator = ","
	}
	if len(s.Notes) > 0 {
		w.put("]")
	}
	w.put("}\n")
}

func (w *writer) confidence(t Token) {
	exact := func(p float64) string { return strconv.FormatFloat(p, 'g', -1, 64) }
	if t.Confidence > 0 {
		w.put(`,"confidence":`, exact(t.Confidence))
	}
	separator := `,"runnersUp":[`
	for _, other := range t.RunnersUp {
		w.quoted(separator+`{"tag":`, other.Tag)
		w.put(`,"confidence":`, exact(other.Confidence), "}")
		separator = ","
	}
	if len(t.RunnersUp) > 0 {
		w.put("]")
	}
	if t.Unknown {
		w.put(`,"unknown":true`)
	}
}

func (w *writer) span(before string, start, end int) {
	w.put(before, `"start":`)
	w.out = append(strconv.AppendInt(w.out, int64(w.offset+start), 10), `,"end":`...)
	w.out = strconv.AppendInt(w.out, int64(w.offset+end), 10)
}

func (w *writer) quoted(before, text string) {
	const hex = "0123456789abcdef"
	w.put(before, `"`)
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			w.out = append(w.out, '\\', byte(r))
		case r < ' ':
			w.out = append(w.out, '\\', 'u', '0', '0', hex[r>>4], hex[r&15])
		default:
			w.out = utf8.AppendRune(w.out, r)
		}
	}
	w.put(`"`)
}
