package corpus

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"
)

// zipped packs names and texts, given in turn.
func zipped(members ...string) string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for i := 0; i < len(members); i += 2 {
		member, _ := archive.Create(members[i])
		_, _ = member.Write([]byte(members[i+1]))
	}
	archive.Close()
	return packed.String()
}

func TestFolderAndZipAgree(t *testing.T) {
	members := []string{
		".DS_Store", "\x00\x00\x00\x01",
		"README", "Owls NNS\n",
		"combined/w1.mrg", "( (S (NNS Owls) (VBP hoot)))",
		"index.txt", "w1.mrg NEWS\nw2.gz LORE\n",
		"parsed/w1.prd", "( (S (NP The owls) (VP hoot)))",
		"raw/w1", "The owls hoot at night.\nNobody minds.\n",
		"tagged/w1.pos", "[ Owls/NNS ]\nhoot/VBP\n",
		"w2.gz", gzipped("Fog/NN lifts/VBZ"),
	}
	folder := []File{{Name: "a/"}}
	for i := 0; i < len(members); i += 2 {
		folder = append(folder, File{Name: "a/" + members[i], Data: []byte(members[i+1])})
	}
	for _, given := range [][]File{folder, files(zipped(members...))} {
		sentences, reports, err := Read(given, Options{})
		if err != nil || show(sentences) != owlsAndFog || len(reports) != 1 || reports[0].Tokens != 4 {
			t.Fatalf("read %s, %+v, %v", show(sentences), reports, err)
		}
		for _, name := range []string{"left out: README", "index.txt", "parsed/w1.prd", "raw/w1", "tagged/w1.pos"} {
			if !strings.Contains(reports[0].Notes[1], name) {
				t.Errorf("%q lacks %s", reports[0].Notes[1], name)
			}
		}
	}
}

func TestPairsInAZip(t *testing.T) {
	archive := zipped("test_x.csv", "id,word\n0,Fog\n", "train_x.csv", "id,word\n0,Owls\n1,hoot\n", "train_y.csv", "id,tag\n0,NNS\n1,VBP\n")
	if sentences, _ := mustRead(t, Options{}, archive); show(sentences) != owls {
		t.Errorf("read %s", show(sentences))
	}
}

func TestZipFaults(t *testing.T) {
	good := "Owls\tNNS\nhoot\tVBP\n"
	wantError(t, Options{}, "a/2.txt:3:", "has no tag", zipped("1.txt", good, "2.txt", good+"Fog\n"))
	wantError(t, Options{}, "a:", "no file in it", zipped("README", good))
	wantError(t, Options{}, "a:", "workbook", zipped("[Content_Types].xml", "<x/>"))
	wantError(t, Options{}, "a:", "cut off", zipped("1.txt", good)[:40])
	big := strings.Repeat(good, 40_000)
	limit := Options{MaxBytes: 1 << 20}
	wantError(t, limit, "a:", "limit of 1 MiB", zipped("1.txt", big, "2.txt", big))
	wantError(t, limit, "a/1.gz:", "limit of 1 MiB", zipped("1.gz", gzipped(big+big)))
	if sentences, _ := mustRead(t, Options{}, zipped("../../up\x1B.txt", good)); sentences[0].File != "a/../../up?.txt" {
		t.Errorf("the name became %q", sentences[0].File)
	}
}
