package corpus

import (
	"fmt"
	"strconv"
	"strings"
)

// entries returns a list's items, or the parts of a string that spaces divide.
func entries(v value) []value {
	if !v.isScalar() {
		return v.items
	}
	var parts []value
	for part := range strings.FieldsSeq(textOf(v.raw)) {
		parts = append(parts, value{line: v.line, raw: strconv.Quote(part)})
	}
	return parts
}

// addSentence takes a list of words and a list of as many tags.
func (j *jsonReader) addSentence(wordList, tagList value) {
	both := value{line: wordList.line, raw: "[", items: []value{wordList, tagList}}
	words := entries(wordList)
	tags := entries(tagList)
	if len(words) != len(tags) {
		j.skip(both, len(words), fmt.Sprintf("the sentence has %d words but %d tags", len(words), len(tags)))
		return
	}
	j.endSentence()
	if j.takeTokens(both, words, tags) {
		j.ignore(both)
	}
	j.endSentence()
}

// addTokens takes words and tags that stand apart from each other within source.
func (j *jsonReader) addTokens(source value, words, tags []value) {
	if !j.takeTokens(source, words, tags) {
		return
	}
	for i := range words {
		j.ledger.pay(words[i].line, words[i].raw)
		j.ledger.pay(tags[i].line, tags[i].raw)
	}
}

// takeTokens takes all or none, so that no sentence is left with a hole.
func (j *jsonReader) takeTokens(source value, words, tags []value) bool {
	for i := range words {
		fault := j.faultIn(trimmedText(words[i]), trimmedText(tags[i]))
		if fault != "" {
			j.skip(source, len(words), fault)
			return false
		}
	}
	for i := range words {
		tag := trimmedText(tags[i])
		j.take(words[i].line, trimmedText(words[i]), tag)
		if isNumber(tag) && j.isFirst("numbers") {
			j.noteAs("numbers", "the tags are numbers, and the file does not say what they stand for; export their names to see those instead")
		}
	}
	j.lastGoodLine = 0 // a whole corpus may stand on one line, so each record counts as one
	return true
}

func trimmedText(v value) string {
	return strings.TrimSpace(strings.ReplaceAll(textOf(v.raw), "\uFEFF", ""))
}

func (j *jsonReader) faultIn(word, tag string) string {
	switch {
	case word == "":
		return "the word tagged " + quote(tag) + " is missing, or is only a space"
	case tag == "", tag == noTag && !j.options.Untagged:
		return quote(word) + " has no tag"
	case strings.ContainsAny(word+tag, "\t\r\n"):
		return quote(word) + " or its tag holds a tab or a line break"
	}
	return ""
}

// ignore accounts for all of a value.
func (j *jsonReader) ignore(v value) {
	j.ledger.pay(v.line, v.raw)
	for _, item := range v.items {
		j.ignore(item)
	}
}

// skip reports a value as bad, with the number of tokens that are lost with it.
func (j *jsonReader) skip(v value, tokens int, cause string) {
	j.bad(v.line, "%s", cause)
	j.lostTokens += max(tokens-1, 0)
	j.writeOff(v)
}

func (j *jsonReader) writeOff(v value) {
	j.ledger.writeOff(v.line)
	for _, item := range v.items {
		j.writeOff(item)
	}
}
