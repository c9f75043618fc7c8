<?xml version="1.0" encoding="UTF-8"?>
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
    <w:docDefaults>
        <w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="20"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault>
    </w:docDefaults>
    <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
        <w:name w:val="Normal"/><w:qFormat/>
        <w:pPr><w:spacing w:after="120" w:line="264" w:lineRule="auto"/></w:pPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="Title">
        <w:name w:val="Title"/><w:basedOn w:val="Normal"/><w:qFormat/>
        <w:pPr><w:spacing w:after="60"/></w:pPr>
        <w:rPr><w:b/><w:sz w:val="44"/></w:rPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="Subtitle">
        <w:name w:val="Subtitle"/><w:basedOn w:val="Normal"/><w:qFormat/>
        <w:pPr><w:spacing w:after="240"/></w:pPr>
        <w:rPr><w:color w:val="59636E"/><w:sz w:val="22"/></w:rPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="Heading1">
        <w:name w:val="heading 1"/><w:basedOn w:val="Normal"/><w:qFormat/>
        <w:pPr><w:keepNext/><w:spacing w:before="360" w:after="120"/><w:outlineLvl w:val="0"/></w:pPr>
        <w:rPr><w:b/><w:color w:val="1565C0"/><w:sz w:val="30"/></w:rPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="Heading2">
        <w:name w:val="heading 2"/><w:basedOn w:val="Normal"/><w:qFormat/>
        <w:pPr><w:keepNext/><w:spacing w:before="240" w:after="80"/><w:outlineLvl w:val="1"/></w:pPr>
        <w:rPr><w:b/><w:sz w:val="23"/></w:rPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="Caption">
        <w:name w:val="caption"/><w:basedOn w:val="Normal"/><w:qFormat/>
        <w:pPr><w:spacing w:before="60" w:after="100"/></w:pPr>
        <w:rPr><w:color w:val="59636E"/><w:sz w:val="18"/></w:rPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="Picture">
        <w:name w:val="Picture"/><w:basedOn w:val="Normal"/><w:qFormat/>
        <w:pPr><w:keepNext/><w:spacing w:before="120" w:after="0" w:line="240" w:lineRule="auto"/><w:jc w:val="center"/></w:pPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="ListParagraph">
        <w:name w:val="List Paragraph"/><w:basedOn w:val="Normal"/><w:qFormat/>
        <w:pPr><w:spacing w:after="60"/><w:ind w:left="300" w:hanging="300"/></w:pPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="TableText">
        <w:name w:val="Table Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
        <w:pPr><w:spacing w:after="0" w:line="240" w:lineRule="auto"/></w:pPr>
        <w:rPr><w:sz w:val="16"/></w:rPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="TableHeading">
        <w:name w:val="Table Heading"/><w:basedOn w:val="TableText"/><w:qFormat/>
        <w:pPr><w:keepNext/></w:pPr>
        <w:rPr><w:b/></w:rPr>
    </w:style>
    <w:style w:type="paragraph" w:styleId="Footer">
        <w:name w:val="footer"/><w:basedOn w:val="Normal"/><w:qFormat/>
        <w:pPr><w:jc w:val="center"/></w:pPr>
        <w:rPr><w:color w:val="59636E"/><w:sz w:val="16"/></w:rPr>
    </w:style>
</w:styles>
