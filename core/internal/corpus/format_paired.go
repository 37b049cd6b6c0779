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
			return oneIf(!slices.ContainsFunc(tags, func(other *reader) bool { return other.rowCount() == r.rowCount() }))
		}
		slices.SortStableFunc(words, func(a, b *reader) int { return lacksTags(a) - lacksTags(b) })
	}
	pairs := min(len(words), len(tags))
	for _, r := range words[pairs:] {
		r.err = r.notCorpus(r.errorf(r.header.line, "the header names words but no tags; name a column tag, or give the tags file (id,tag) as well"))
	}
	for _, r := range tags[pairs:] {
		r.err = r.notCorpus(r.errorf(r.header.line, "the header names tags but no words; name a column word, or give the words file (id,word) as well"))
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
	words, tags, d := r.newTable(), other.newTable(), r.newDivider()
	for {
		w, hasWord := words.next()
		t, hasTag := tags.next()
		switch {
		case !hasWord && !hasTag:
			r.endTable(d)
			return other.checkLedger()
		case !hasTag:
			return r.errorf(w.line, "%s ends before this word; give files with the same rows", other.File)
		case !hasWord:
			return other.errorf(t.line, "%s ends before this tag; give files with the same rows", r.File)
		case words.id >= 0 && tags.id >= 0 && w.id != t.id:
			return other.errorf(t.line, "the id is %s, but %s on line %d of %s; give files with the same ids in the same order",
				quote(t.id), quote(w.id), w.line, r.File)
		case w.sentence != "" && t.sentence != "" && w.sentence != t.sentence:
			return other.errorf(t.line, "the sentence is %s, but %s on line %d of %s; give files with the same rows in the same order",
				quote(t.sentence), quote(w.sentence), w.line, r.File)
		}
		// The words file answers for the tag from here on.
		other.ledger.pay(t.line, t.tag)
		r.ledger.owed[w.line] += r.ledger.ink(t.tag)
		w.tag, w.sentence, w.afterBlank = t.tag, cmp.Or(w.sentence, t.sentence), w.afterBlank || t.afterBlank
		if w.word != docStart && w.word != "" && r.firstBad == nil && (t.fault != "" || t.tag == "") {
			r.firstBad = other.errorf(t.line, "%s", cmp.Or(t.fault, "the tag is missing"))
		}
		w.fault = cmp.Or(w.fault, t.fault)
		r.addRow(w, d)
	}
}
