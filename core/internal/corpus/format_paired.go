package corpus

import (
	"cmp"
	"slices"
	"strings"
)

// pairedFormat is two tables with the same rows, one of words and one of tags.
func pairedFormat() format {
	return format{
		name:       formatPaired,
		recognises: func(r *reader) bool { return r.header != nil && r.header.isHalf() },
		useHeader:  (*reader).usePairedHeader,
		read:       (*reader).readPair,
	}
}

func (r *reader) usePairedHeader() error {
	if r.header != nil && !r.header.isHalf() {
		return r.errorf(r.header.line, "the header names both words and tags, so this is not one of a pair; choose the csv format")
	}
	return r.useTableHeader()
}

// pairUp gives the first words file the first tags file, and so on.
func pairUp(readers []*reader, inFolder bool) {
	var words, tags []*reader
	for _, r := range readers {
		switch {
		case r.err != nil, r.Format != formatPaired:
		case r.header.word >= 0:
			words = append(words, r)
		default:
			tags = append(tags, r)
		}
	}
	if inFolder && len(words) > len(tags) {
		// A test set comes without its tags, so files as long as a tags file go first.
		lacksTags := func(r *reader) int {
			isAsLong := func(other *reader) bool { return other.rowCount() == r.rowCount() }
			return oneIf(!slices.ContainsFunc(tags, isAsLong))
		}
		slices.SortStableFunc(words, func(a, b *reader) int { return lacksTags(a) - lacksTags(b) })
	}
	pairs := min(len(words), len(tags))
	for _, r := range words[pairs:] {
		const fault = "the header names words but no tags; name a column tag, or give the tags file (id,tag) as well"
		r.err = r.notCorpus(r.errorf(r.header.line, fault))
	}
	for _, r := range tags[pairs:] {
		const fault = "the header names tags but no words; name a column word, or give the words file (id,word) as well"
		r.err = r.notCorpus(r.errorf(r.header.line, fault))
	}
	for i, r := range words[:pairs] {
		r.tagsFile = tags[i]
		r.notef("the tags are from %s", tags[i].File)
		tags[i].notef("counted with its words in %s", r.File)
	}
}

func (r *reader) rowCount() int { return strings.Count(strings.TrimSpace(r.header.body), "\n") }

// readPair walks both files in step. A row out of step would shift every later
// tag, so it cannot be skipped.
func (r *reader) readPair() error {
	other := r.tagsFile
	if other.header.hasBothTags {
		r.otherColumn = theOther(r.options.Column)
	}
	other.openLedger()
	words := r.newTable()
	tags := other.newTable()
	sentences := r.newDivider()
	for {
		wordRow, hasWord := words.next()
		tagRow, hasTag := tags.next()
		switch {
		case !hasWord && !hasTag:
			r.endTable(sentences)
			return other.checkLedger()
		case !hasTag:
			return r.errorf(wordRow.line, "%s ends before this word; give files with the same rows", other.File)
		case !hasWord:
			return other.errorf(tagRow.line, "%s ends before this tag; give files with the same rows", r.File)
		case words.id >= 0 && tags.id >= 0 && wordRow.id != tagRow.id:
			return other.errorf(tagRow.line, "the id is %s, but %s on line %d of %s; give files with the same ids in the same order",
				quote(tagRow.id), quote(wordRow.id), wordRow.line, r.File)
		case wordRow.sentence != "" && tagRow.sentence != "" && wordRow.sentence != tagRow.sentence:
			return other.errorf(tagRow.line, "the sentence is %s, but %s on line %d of %s; give files with the same rows in the same order",
				quote(tagRow.sentence), quote(wordRow.sentence), wordRow.line, r.File)
		}
		// The words file answers for the tag from here on.
		other.ledger.pay(tagRow.line, tagRow.tag)
		r.ledger.owed[wordRow.line] += r.ledger.ink(tagRow.tag)
		wordRow.tag = tagRow.tag
		wordRow.sentence = cmp.Or(wordRow.sentence, tagRow.sentence)
		wordRow.afterBlank = wordRow.afterBlank || tagRow.afterBlank
		isToken := wordRow.word != docStart && wordRow.word != ""
		if isToken && r.firstBad == nil && (tagRow.fault != "" || tagRow.tag == "") {
			r.firstBad = other.errorf(tagRow.line, "%s", cmp.Or(tagRow.fault, "the tag is missing"))
		}
		wordRow.fault = cmp.Or(wordRow.fault, tagRow.fault)
		r.addRow(wordRow, sentences)
	}
}
