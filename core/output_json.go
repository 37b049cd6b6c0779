package core

import (
	"strconv"
	"unicode/utf8"
)

// json is written by hand because encoding/json would add a tenth to the page's download.
func (w *writer) json(sentence Sentence) {
	w.span("{", sentence.Start, sentence.End)
	separator := `,"tokens":[`
	for _, token := range sentence.Tokens {
		w.put(separator)
		w.quoted(`{"text":`, token.Text)
		w.quoted(`,"tag":`, token.Tag)
		w.span(",", token.Start, token.End)
		w.confidence(token)
		w.put("}")
		separator = ","
	}
	w.put("]")
	if sentence.NoPath != nil {
		w.put(`,"noPath":{"word":`, strconv.Itoa(sentence.NoPath.Word))
		w.quoted(`,"text":`, sentence.NoPath.Text)
		w.put("}")
	}
	separator = `,"notes":[`
	for _, note := range sentence.Notes {
		w.quoted(separator, note)
		separator = ","
	}
	if len(sentence.Notes) > 0 {
		w.put("]")
	}
	w.put("}\n")
}

func (w *writer) confidence(token Token) {
	exact := func(p float64) string { return strconv.FormatFloat(p, 'g', -1, 64) }
	if token.Confidence > 0 {
		w.put(`,"confidence":`, exact(token.Confidence))
	}
	separator := `,"runnersUp":[`
	for _, other := range token.RunnersUp {
		w.quoted(separator+`{"tag":`, other.Tag)
		w.put(`,"confidence":`, exact(other.Confidence), "}")
		separator = ","
	}
	if len(token.RunnersUp) > 0 {
		w.put("]")
	}
	if token.Unknown {
		w.put(`,"unknown":true`)
	}
}

func (w *writer) span(before string, start, end int) {
	w.put(before, `"start":`)
	w.out = strconv.AppendInt(w.out, int64(w.offset+start), 10)
	w.out = append(w.out, `,"end":`...)
	w.out = strconv.AppendInt(w.out, int64(w.offset+end), 10)
}

func (w *writer) quoted(before, text string) {
	const hex = "0123456789abcdef"
	w.put(before, `"`)
	for _, character := range text {
		switch {
		case character == '"' || character == '\\':
			w.out = append(w.out, '\\', byte(character))
		case character < ' ':
			w.out = append(w.out, '\\', 'u', '0', '0', hex[character>>4], hex[character&15])
		default:
			w.out = utf8.AppendRune(w.out, character)
		}
	}
	w.put(`"`)
}
