<?xml version="1.0"?>
<ruleset name="Render Array">
  <description>Drupal's coding standard, as far as the sniffs that come with PHP_CodeSniffer can hold it.</description>
  <arg name="extensions" value="php,install,module"/>

  <rule ref="Generic.CodeAnalysis.UnconditionalIfStatement"/>
  <rule ref="Generic.ControlStructures.InlineControlStructure"/>
  <rule ref="Generic.Files.ByteOrderMark"/>
  <rule ref="Generic.Files.LineEndings"/>
  <rule ref="Generic.Files.LineLength">
    <properties>
      <property name="lineLimit" value="120"/>
      <property name="absoluteLineLimit" value="120"/>
    </properties>
  </rule>
  <rule ref="Generic.Formatting.DisallowMultipleStatements"/>
  <rule ref="Generic.Formatting.SpaceAfterCast"/>
  <rule ref="Generic.Functions.FunctionCallArgumentSpacing"/>
  <rule ref="Generic.NamingConventions.UpperCaseConstantName"/>
  <rule ref="Generic.PHP.DeprecatedFunctions"/>
  <rule ref="Generic.PHP.DisallowShortOpenTag"/>
  <rule ref="Generic.PHP.ForbiddenFunctions"/>
  <rule ref="Generic.PHP.LowerCaseKeyword"/>
  <rule ref="Generic.PHP.LowerCaseType"/>
  <rule ref="Generic.PHP.Syntax"/>
  <rule ref="Generic.PHP.UpperCaseConstant"/>
  <rule ref="Generic.WhiteSpace.DisallowTabIndent"/>
  <rule ref="Generic.WhiteSpace.ScopeIndent">
    <properties>
      <property name="indent" value="2"/>
    </properties>
  </rule>
  <rule ref="Generic.Classes.OpeningBraceSameLine"/>
  <rule ref="PSR2.Files.EndFileNewline"/>
  <rule ref="PSR2.Namespaces.NamespaceDeclaration"/>
  <rule ref="Squiz.Arrays.ArrayBracketSpacing"/>
  <rule ref="Squiz.Commenting.DocCommentAlignment"/>
  <rule ref="Squiz.ControlStructures.ForEachLoopDeclaration"/>
  <rule ref="Squiz.PHP.NonExecutableCode"/>
  <rule ref="Squiz.Scope.MethodScope"/>
  <rule ref="Squiz.Strings.ConcatenationSpacing">
    <properties>
      <property name="spacing" value="1"/>
      <property name="ignoreNewlines" value="true"/>
    </properties>
  </rule>
  <rule ref="Squiz.WhiteSpace.OperatorSpacing">
    <properties>
      <property name="ignoreNewlines" value="true"/>
    </properties>
  </rule>
  <rule ref="Squiz.WhiteSpace.SemicolonSpacing"/>
  <rule ref="Squiz.WhiteSpace.SuperfluousWhitespace"/>

  <!-- What is pasted into the playground, or given to the parser, is a fragment, in any style that PHP takes. -->
  <rule ref="Generic.PHP.RequireStrictTypes">
    <exclude-pattern>/(apps|packages)/</exclude-pattern>
  </rule>
  <rule ref="Generic.Arrays.DisallowLongArraySyntax">
    <exclude-pattern>/test/parse/</exclude-pattern>
  </rule>
  <rule ref="PSR2.Namespaces.UseDeclaration">
    <exclude-pattern>/test/parse/</exclude-pattern>
  </rule>
</ruleset>
