<?xml version="1.0" encoding="UTF-8"?>
<quiz>
  <question type="category"><category><text>$course$/top/Mechanics</text></category></question>
  <question type="description">
    <name><text>Sledge</text></name>
    <questiontext format="html"><text><![CDATA[<p>A <b>sledge</b> slides on the ice, and \(g = 9.8\,\mathrm{m/s^2}\).</p>]]></text></questiontext>
  </question>
  <question type="numerical">
    <name><text>Distance</text></name>
    <questiontext format="html"><text><![CDATA[<p>How far does it go in 4 s at 3 m·s<sup>-1</sup>?</p>]]></text></questiontext>
    <defaultgrade>2</defaultgrade>
    <answer fraction="100"><text>12</text><tolerance>0.5</tolerance></answer>
    <answer fraction="50"><text>0.75</text><tolerance>0.5</tolerance><feedback><text>You divided.</text></feedback></answer>
    <units><unit><multiplier>1</multiplier><unit_name>m</unit_name></unit><unit><multiplier>100</multiplier><unit_name>cm</unit_name></unit></units>
  </question>
  <question type="multichoice">
    <name><text>Force</text></name>
    <questiontext format="markdown"><text>Which force does **no** work?</text></questiontext>
    <single>true</single><shuffleanswers>false</shuffleanswers>
    <answer fraction="-50"><text>Friction</text><feedback><text>It slows the sledge.</text></feedback></answer>
    <answer fraction="100"><text>The weight $$m\vec g$$</text></answer>
  </question>
  <question type="truefalse">
    <name><text>Energy</text></name>
    <questiontext format="html"><text>Its energy is constant.</text></questiontext>
    <answer fraction="0"><text>true</text></answer><answer fraction="100"><text>false</text></answer>
  </question>
  <question type="ddwtos"><name><text>Words</text></name><questiontext><text>Drag [[1]].</text></questiontext></question>
  <question type="essay">
    <name><text>Why</text></name>
    <questiontext format="html"><text>Why does it stop?</text></questiontext>
    <graderinfo format="html"><text>Look for friction.</text></graderinfo>
  </question>
  <question type="calculated">
    <name><text>Speed</text></name>
    <questiontext format="html"><text><![CDATA[<p>A cart covers {d} m in \(t = {t}\,\mathrm{s}\).</p><p>What is its speed, in m/s?</p>]]></text></questiontext>
    <generalfeedback format="html"><text>It is \(\frac{{d}}{{t}}\), or {={d}/{t}}.</text></generalfeedback>
    <answer fraction="100"><text>{d}/{t}</text><tolerance>0.01</tolerance><tolerancetype>1</tolerancetype></answer>
    <dataset_definitions>
      <dataset_definition><name><text>d</text></name><dataset_items>
        <dataset_item><number>2</number><value>30</value></dataset_item><dataset_item><number>1</number><value>10</value></dataset_item>
      </dataset_items></dataset_definition>
      <dataset_definition><name><text>t</text></name><dataset_items>
        <dataset_item><number>1</number><value>4</value></dataset_item><dataset_item><number>2</number><value>5</value></dataset_item>
      </dataset_items></dataset_definition>
    </dataset_definitions>
  </question>
  <question type="cloze">
    <name><text>Spring</text></name>
    <questiontext format="html"><text><![CDATA[<p>A spring of 50 N/m is stretched by 0.2 m.</p>
      <p>The force that it exerts is {2:NM:=10:0.1~%0%250:0.1#You divided.} N, and it is a {1:MC:push~=pull}.</p>]]></text></questiontext>
  </question>
  <question type="formulas">
    <name><text>Train</text></name>
    <questiontext format="html"><text>A train covers {s} m in {dt} s. {#1}</text></questiontext>
    <varsrandom><text>v = {20:50:10}; # no 50
dt = {2,3};</text></varsrandom>
    <varsglobal><text>s = v*dt;</text></varsglobal>
    <answers>
      <placeholder><text>#1</text></placeholder><answermark><text>3</text></answermark><answertype><text>0</text></answertype>
      <answer><text>v</text></answer><correctness><text><![CDATA[_relerr < 0.01]]></text></correctness><postunit><text>m/s</text></postunit>
      <subqtext format="html"><text>What is the speed of the train? {_0}{_u}</text></subqtext>
    </answers>
  </question>
  <question type="stack">
    <name><text>Fall</text></name>
    <questiontext format="html"><text><![CDATA[<p>A stone falls from a height of {@h@} m.</p><p>How long does the fall last? [[input:ans1]] [[validation:ans1]]</p><p>Express its speed with \(g\) and \(t\). [[input:ans2]]</p>]]></text></questiontext>
    <questionvariables><text>h: rand_with_step(5, 20, 5); /* metres */
ta: sqrt(2*h/9.81);</text></questionvariables>
    <input><name>ans1</name><type>units</type><tans>ta*s</tans></input>
    <input><name>ans2</name><type>algebraic</type><tans>g*t</tans></input>
    <prt><name>prt1</name><value>1</value><node><name>0</name><answertest>UnitsRelative</answertest><sans>ans1</sans><tans>stackunits(ta, s)</tans><testoptions>0.02</testoptions></node></prt>
    <prt><name>prt2</name><value>1</value><node><name>0</name><answertest>AlgEquiv</answertest><sans>ans2</sans><tans>g*t</tans></node></prt>
  </question>
</quiz>
