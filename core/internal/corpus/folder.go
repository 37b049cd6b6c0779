package corpus

import (
	"fmt"
	"path"
	"slices"
	"strings"
)

// folder is a folder or a zip archive. Corpora are downloaded with a README and the like
// among them, so a member that is no corpus is left out where a file given alone is refused.
type folder struct {
	name    string
	members []*reader
	leftOut []string // each name, with the reason if the name does not give it
	refusal error    // why the first member that was tried was left out
}

const (
	paperworkNames      = "readme license licence copying copyright contents changelog changes contributing citation notice manifest makefile cats categories"
	paperworkExtensions = ".md .rst .pdf .html .htm .py .ipynb .sh .pl .java .class .log .yml .yaml .png .jpg .doc .docx .msgpack"
)

// isPaperwork knows by its name a file that is not worth opening.
func isPaperwork(name string) bool {
	base := strings.ToLower(path.Base(name))
	firstWord := base[:strings.IndexAny(base+".", ".-_")]
	return listed(paperworkNames, firstWord) || listed(paperworkExtensions, path.Ext(base))
}

// isHidden spots what systems and tools leave in a folder, such as .git and __MACOSX.
func isHidden(name string) bool {
	for part := range strings.SplitSeq(name, "/") {
		if part == "__MACOSX" || strings.HasPrefix(part, ".") && part != "." && part != ".." {
			return true
		}
	}
	return false
}

// wants reports whether to open the member with this path in the folder.
func (f *folder) wants(name string) bool {
	if isHidden(name) {
		return false
	}
	if isPaperwork(name) {
		f.leftOut = append(f.leftOut, name)
		return false
	}
	return true
}

func (f *folder) pathOf(r *reader) string { return strings.TrimPrefix(r.File, f.name+"/") }

func (f *folder) leaveOut(r *reader, reason string) {
	f.leftOut = append(f.leftOut, fmt.Sprintf("%s (%s)", f.pathOf(r), reason))
}

// sift keeps the members that were read. A corpus file with faults is an error here too.
func (f *folder) sift() error {
	extensions := map[string]bool{}
	names := map[string]bool{}
	for _, member := range f.members {
		names[path.Base(member.File)] = true
		if member.err == nil {
			extensions[path.Ext(member.File)] = true
		}
	}
	var kept []*reader
	byStem := map[string]*reader{}
	for _, member := range f.members {
		stem, _, _ := strings.Cut(path.Base(member.File), ".")
		twin := byStem[stem]
		seemsCorpus := !member.isOtherKind && (member.Tokens > 0 || extensions[path.Ext(member.File)])
		switch {
		case member.err != nil && seemsCorpus:
			return member.err
		case member.err != nil:
			if f.refusal == nil {
				f.refusal = member.err
			}
			f.leaveOut(member, strings.TrimPrefix(member.err.Error(), member.File+":"))
		case member.listsFiles(names):
			f.leaveOut(member, "a list of the files")
		case twin != nil && member.repeats(twin):
			f.leaveOut(member, "the same text as "+f.pathOf(twin))
		default:
			byStem[stem] = member
			kept = append(kept, member)
		}
	}
	f.members = kept
	switch {
	case len(kept) > 0:
		return nil
	case f.refusal != nil:
		return fmt.Errorf("%s: no file in it is a tagged corpus; the first is %w", f.name, f.refusal)
	}
	return fmt.Errorf("%s: no file in it is a tagged corpus", f.name)
}

// listsFiles spots an index, whose lines such as "ca01 news" could pass for columns.
func (r *reader) listsFiles(names map[string]bool) bool {
	if r.Format != formatColumns {
		return false
	}
	words := r.sentences[0].Words
	return len(words) > 1 && names[path.Base(words[0])] && names[path.Base(words[1])]
}

// repeats spots a text that comes in two formats, as wsj_0001.mrg and wsj_0001.pos do.
func (r *reader) repeats(other *reader) bool {
	if r.Format == other.Format || len(r.sentences) == 0 || len(other.sentences) == 0 {
		return false
	}
	const compared = 20
	words, others := r.sentences[0].Words, other.sentences[0].Words
	shared := 0
	for _, word := range words[:min(len(words), compared)] {
		shared += oneIf(slices.Contains(others, word))
	}
	return 4*shared >= 3*min(len(words), len(others), compared)
}

// summary adds up the members as if they were one file, giving each kind of note once.
func (f *folder) summary() *reader {
	sum := &reader{Report: Report{File: f.name, Notes: []string{}}}
	var formats, encodings []string
	filesWith := map[string]int{}
	for _, r := range f.members {
		formats = append(formats, r.Format)
		encodings = append(encodings, r.Encoding)
		sum.sentences = append(sum.sentences, r.sentences...)
		sum.Tokens += r.Tokens
		sum.Skipped += r.Skipped
		sum.lostTokens += r.lostTokens
		for _, kind := range r.noteKinds {
			filesWith[kind]++
		}
	}
	sum.Sentences = len(sum.sentences)
	sum.Format = joinDistinct(formats)
	sum.Encoding = joinDistinct(encodings)
	sum.notef("files read: %s", abridged(f.paths(), 6))
	if len(f.leftOut) > 0 {
		sum.notef("left out: %s", abridged(f.leftOut, 12))
	}
	for _, r := range f.members {
		for i, kind := range r.noteKinds {
			count := filesWith[kind]
			switch {
			case count == 1:
				sum.notef("%s: %s", f.pathOf(r), r.Notes[i])
			case count > 1:
				sum.notef("%s: %s (and likewise in %d more)", f.pathOf(r), r.Notes[i], count-1)
			}
			delete(filesWith, kind)
		}
	}
	return sum
}

func (f *folder) paths() []string {
	var paths []string
	for _, r := range f.members {
		paths = append(paths, f.pathOf(r))
	}
	return paths
}

func joinDistinct(names []string) string {
	slices.Sort(names)
	return strings.Join(slices.Compact(names), ", ")
}

func abridged(items []string, most int) string {
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
}
