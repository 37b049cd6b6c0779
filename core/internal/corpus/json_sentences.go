package corpus

import (
	"slices"
	"strings"
)

// Keys as plainName spells them, the most telling first.
const (
	wordKeys = "tokens words forms token word form sentence sentences sent text"
	tagKeys  = tagNames + " poslabels"
)

// jsonReader finds sentences in values of these shapes, in any lists and objects around them:
//
//	{"tokens": ["Owls", "hoot"], "tags": ["NNS", "VBP"]}
//	[["Owls", "hoot"], ["NNS", "VBP"]]
//	[["Owls", "NNS"], ["hoot", "VBP"]]
//	[{"word": "Owls", "tag": "NNS"}, {"word": "hoot", "tag": "VBP"}]
type jsonReader struct {
	*reader
	tagKey   string // the first record settles it, so that two tag sets are never mixed
	sentence string // the last sentence number in a record of one word
}

func (j *jsonReader) walk(v value) {
	switch {
	case v.isObject():
		j.walkObject(v)
	case v.isScalar(), isScalarList(v):
		j.skip(v, 1, "this is not a list of words with their tags")
	case isTwoLists(v):
		j.addSentence(v.items[0], v.items[1])
	case len(v.items) > 0 && isScalarList(v.items[0]):
		j.addPairs(v)
	default:
		for _, item := range v.items {
			j.walk(item)
		}
		j.endSentence()
	}
}

func isScalarList(v value) bool {
	isNested := func(item value) bool { return !item.isScalar() }
	return v.isList() && len(v.items) > 0 && !slices.ContainsFunc(v.items, isNested)
}

// isTwoLists tells a list of words and a list of tags from a sentence of two pairs.
func isTwoLists(v value) bool {
	if len(v.items) != 2 || !isScalarList(v.items[0]) || !isScalarList(v.items[1]) {
		return false
	}
	words, tags := v.items[0].items, v.items[1].items
	if len(words) == 1 || len(words) > 4 {
		return true
	}
	firstTag := shapeOf(textOf(tags[0].raw))
	secondWord := shapeOf(textOf(words[1].raw))
	lastWord := shapeOf(textOf(words[len(words)-1].raw))
	return firstTag == tagShape && (secondWord != tagShape || lastWord == wordShape)
}

func (j *jsonReader) walkObject(object value) {
	words := findKey(object, wordKeys)
	tags := j.findTags(object)
	if words >= 0 && tags >= 0 {
		j.addRecord(object, words, tags)
		return
	}
	if !slices.ContainsFunc(object.items, holdsRecords) {
		lost := 1
		if words >= 0 {
			lost = max(1, len(object.items[words].items))
		}
		j.skip(object, lost, `the record needs its words under a key such as "tokens", and its tags under one such as "tags"`)
		return
	}
	for _, item := range object.items {
		if holdsRecords(item) {
			j.walk(item)
			j.endSentence()
		} else {
			j.ignore(item)
		}
	}
}

// holdsRecords reports whether there are pairs, or an object with words, somewhere in a value.
func holdsRecords(v value) bool {
	if v.isObject() && findKey(v, wordKeys) >= 0 || v.isList() && slices.ContainsFunc(v.items, isScalarList) {
		return true
	}
	return slices.ContainsFunc(v.items, holdsRecords)
}

// findKey returns the item under the first of the names, or -1. A list beats a string, such as
// the sentence's raw text, and a list of nulls counts for nothing.
func findKey(object value, names string) int {
	best, bestRank := -1, 0
	for i, item := range object.items {
		rank := strings.Index(" "+names+" ", " "+plainName(item.key)+" ")
		if rank < 0 || item.isObject() || isBlank(item) {
			continue
		}
		if item.isScalar() {
			rank += len(names)
		}
		if best < 0 || rank < bestRank {
			best, bestRank = i, rank
		}
	}
	return best
}

func isBlank(v value) bool {
	isFilled := func(item value) bool { return !listed(`null None "_" ""`, item.raw) }
	return len(v.items) > 0 && !slices.ContainsFunc(v.items, isFilled)
}

func (j *jsonReader) findTags(object value) int {
	switch {
	case j.tagKey != "":
		return findKey(object, j.tagKey)
	case j.options.Column == "upos":
		return findKey(object, uposNames+" "+tagKeys+" "+xposNames)
	}
	return findKey(object, xposNames+" "+tagKeys+" "+uposNames)
}

func (j *jsonReader) addRecord(object value, wordsAt, tagsAt int) {
	words, tags := object.items[wordsAt], object.items[tagsAt]
	if j.tagKey == "" {
		j.tagKey = plainName(tags.key)
		j.tagsAreNamed = true
		j.notef("read words from the key %s and tags from %s", quote(textOf(words.key)), quote(textOf(tags.key)))
	}
	for i, item := range object.items {
		if i != wordsAt && i != tagsAt {
			j.ignore(item)
		}
	}
	switch {
	case words.isScalar() && len(entries(tags)) == 1 && tags.isScalar():
		j.divideAtNewNumber(object, wordsAt)
		j.addTokens(object, []value{words}, []value{tags})
	case len(words.items) > 0 && words.items[0].isList() && len(words.items) == len(tags.items):
		for i := range words.items {
			j.addSentence(words.items[i], tags.items[i])
		}
	default:
		j.addSentence(words, tags)
	}
}

func (j *jsonReader) divideAtNewNumber(object value, wordAt int) {
	number := findKey(object, sentenceNames)
	if number >= 0 && number != wordAt && object.items[number].raw != j.sentence {
		j.sentence = object.items[number].raw
		j.endSentence()
	}
}

func (j *jsonReader) addPairs(list value) {
	var words, tags []value
	for _, pair := range list.items {
		if !isScalarList(pair) || len(pair.items) < 2 {
			j.skip(list, len(list.items), "each item of the sentence must be a word and its tag")
			return
		}
		words = append(words, pair.items[0])
		tags = append(tags, pair.items[1])
	}
	for _, pair := range list.items {
		for _, further := range pair.items[2:] {
			j.ignore(further)
		}
	}
	j.endSentence()
	j.addTokens(list, words, tags)
	j.endSentence()
}
