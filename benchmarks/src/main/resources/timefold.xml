<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <environmentMode>NO_ASSERT</environmentMode>
  <solutionClass>crossdock.internal.benchmarks.peers.timefold.DockPlan</solutionClass>
  <entityClass>crossdock.internal.benchmarks.peers.timefold.Visit</entityClass>
  <entityClass>crossdock.internal.benchmarks.peers.timefold.Parcel</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>crossdock.internal.benchmarks.peers.timefold.DockConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <localSearch>
    <unionMoveSelector>
      <changeMoveSelector>
        <entitySelector><entityClass>crossdock.internal.benchmarks.peers.timefold.Visit</entityClass></entitySelector>
      </changeMoveSelector>
      <!-- Another door and another start for one truck at once. -->
      <cartesianProductMoveSelector>
        <changeMoveSelector>
          <entitySelector id="truck"><entityClass>crossdock.internal.benchmarks.peers.timefold.Visit</entityClass></entitySelector>
          <valueSelector variableName="door"/>
        </changeMoveSelector>
        <changeMoveSelector>
          <entitySelector mimicSelectorRef="truck"/>
          <valueSelector variableName="begin"/>
        </changeMoveSelector>
      </cartesianProductMoveSelector>
      <swapMoveSelector>
        <entitySelector><entityClass>crossdock.internal.benchmarks.peers.timefold.Visit</entityClass></entitySelector>
        <variableNameIncludes>
          <variableNameInclude>door</variableNameInclude>
        </variableNameIncludes>
      </swapMoveSelector>
      <!-- TimefoldSolver adds the moves of parcels, where there are any. -->
    </unionMoveSelector>
    <!-- The acceptor depends on the dock's prices, so TimefoldSolver sets it. -->
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
