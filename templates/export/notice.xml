{{/* The text of the notice, in WordprocessingML. Its look is in notice-styles.xml. */}}

{{define "document" -}}
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
<w:body>
<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr>{{template "run" .Title}}</w:p>
{{- range $at, $block := .Blocks}}
{{if .Table}}{{template "grid" .}}
{{- else if .Heading}}<w:p><w:pPr><w:pStyle w:val="Heading2"/></w:pPr>{{template "run" .Text}}</w:p>
{{- else}}<w:p>{{if .Doubt}}<w:pPr><w:pStyle w:val="Uwaga"/></w:pPr>{{end}}
{{- with .Lead}}<w:r><w:rPr><w:rStyle w:val="Strong"/></w:rPr><w:t xml:space="preserve">{{.}} </w:t></w:r>{{end}}
{{- with .Text}}{{template "run" .}}{{end}}
{{- with .Link}}<w:hyperlink r:id="link{{$at}}"><w:r><w:rPr><w:rStyle w:val="Hyperlink"/></w:rPr><w:t>{{.}}</w:t></w:r></w:hyperlink>{{end -}}
</w:p>
{{- end}}
{{- end}}
<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1134" w:bottom="1134" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>
</w:body>
</w:document>
{{- end}}

{{define "run"}}<w:r><w:t>{{.}}</w:t></w:r>{{end}}

{{/* The row of headings repeats on each page, and no row is split between two. */}}
{{define "grid" -}}
{{$words := .Table.Words}}{{$widths := .Table.Widths -}}
<w:p><w:pPr><w:pStyle w:val="Caption"/></w:pPr>{{template "run" .Text}}</w:p>
<w:tbl>
<w:tblPr><w:tblStyle w:val="Ceny"/><w:tblW w:w="5000" w:type="pct"/><w:tblLayout w:type="fixed"/><w:tblLook w:val="06A0" w:firstRow="1" w:lastRow="0" w:firstColumn="1" w:lastColumn="0" w:noHBand="1" w:noVBand="1"/><w:tblCaption w:val="{{.Text}}"/></w:tblPr>
<w:tblGrid>{{range $widths}}<w:gridCol w:w="{{.}}"/>{{end}}</w:tblGrid>
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>
{{- range $i, $head := .Table.Heads}}<w:tc><w:tcPr><w:tcW w:w="{{index $widths $i}}" w:type="dxa"/><w:shd w:val="clear" w:color="auto" w:fill="E8EEF3"/><w:vAlign w:val="bottom"/></w:tcPr><w:p><w:pPr><w:pStyle w:val="Kolumna"/>{{if ge $i $words}}<w:jc w:val="right"/>{{end}}</w:pPr>{{template "run" .}}</w:p></w:tc>{{end -}}
</w:tr>
{{- range $row, $cells := .Table.Rows}}
<w:tr><w:trPr><w:cantSplit/></w:trPr>
{{- range $i, $cell := .}}<w:tc><w:tcPr><w:tcW w:w="{{index $widths $i}}" w:type="dxa"/></w:tcPr><w:p><w:pPr><w:pStyle w:val="{{if lt $i $words}}Opis{{else}}Kwota{{end}}"/>{{if $.Table.KeptWithNext $row}}<w:keepNext/>{{end}}</w:pPr>{{template "run" .}}</w:p></w:tc>{{end -}}
</w:tr>
{{- end}}
</w:tbl>
{{- end}}

{{/* Pages get parted on a notice board, so each names its tariff. */}}
{{define "footer" -}}
<w:ftr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>{{template "run" .Title}}<w:r><w:tab/></w:r><w:fldSimple w:instr="PAGE">{{template "run" "1"}}</w:fldSimple></w:p>
</w:ftr>
{{- end}}
