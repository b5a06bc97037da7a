<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's business, so no rule here is about white space. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="600"/></module>
  <module name="SuppressWarningsFilter"/>
  <!-- Examples stand for users' code, which has packages of its own. -->
  <module name="SuppressionSingleFilter">
    <property name="checks" value="PackageName"/>
    <property name="files" value="examples[\\/][^\\/]+[\\/]src[\\/]"/>
  </module>

  <module name="TreeWalker">
    <module name="SuppressWarningsHolder"/>

    <!-- Names -->
    <module name="PackageName"><property name="format" value="^org\.espalier(\.[a-z][a-z0-9]*)*$"/></module>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ConstantName"/>
    <module name="ParameterName"/>
    <module name="LambdaParameterName"/>
    <module name="LocalVariableName"/>
    <module name="PatternVariableName"/>
    <module name="RecordComponentName"/>
    <module name="OuterTypeFilename"/>

    <!-- Imports -->
    <module name="AvoidStarImport"/>
    <module name="RedundantImport"/>
    <module name="IllegalImport">
      <property name="regexp" value="true"/>
      <!-- The Eclipse compiler has no public API for compiling in memory. -->
      <property name="illegalPkgs" value="sun, org\.eclipse\.(?!jdt\.).*\.internal"/>
    </module>

    <!-- Likely mistakes -->
    <module name="EqualsHashCode"/>
    <module name="CovariantEquals"/>
    <module name="StringLiteralEquality"/>
    <module name="FallThrough"/>
    <module name="DefaultComesLast"/>
    <module name="EmptyStatement"/>
    <module name="EmptyCatchBlock"/>
    <module name="NeedBraces"/>
    <module name="NoFinalizer"/>
    <module name="IllegalThrows"/>
    <module name="UpperEll"/>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.printStackTrace\(\)"/>
      <property name="message" value="Report or log the exception instead of printing it."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|\.getBytes\(\)"/>
      <property name="message" value="Name the locale or charset: results must not depend on the machine."/>
    </module>

    <!-- Plain code -->
    <module name="OneTopLevelClass"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="FinalClass"/>
    <module name="ModifierOrder"/>
    <module name="ArrayTypeStyle"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="InvalidJavadocPosition"/>
    <module name="TodoComment"><property name="format" value="\b(TODO|FIXME|XXX)\b"/></module>
    <module name="MethodLength"><property name="max" value="80"/></module>
    <module name="NestedIfDepth"><property name="max" value="3"/></module>
    <module name="NestedForDepth"><property name="max" value="3"/></module>
    <module name="ParameterNumber">
      <property name="max" value="8"/>
      <property name="ignoreOverriddenMethods" value="true"/>
    </module>
    <module name="CyclomaticComplexity">
      <property name="max" value="20"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
  </module>
</module>
